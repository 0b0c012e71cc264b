import * as $protobuf from "protobufjs/minimal.js";
import Long = require("long");

/**
 * Properties of an Index.
 * @deprecated Use Index.$Properties instead.
 */
export interface IIndex extends Index.$Properties {
}

/** Represents an Index. */
export class Index {

    /**
     * Constructs a new Index.
     * @param [properties] Properties to set
     */
    constructor(properties?: Index.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Index metadata. */
    metadata?: (Metadata.$Properties|null);

    /** Index documents. */
    documents: Document.$Properties[];

    /** Index externalSymbols. */
    externalSymbols: SymbolInformation.$Properties[];

    /**
     * Encodes the specified Index message. Does not implicitly {@link Index.verify|verify} messages.
     * @param message Index message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Index.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
}

export namespace Index {

    /** Properties of an Index. */
    interface $Properties {

        /** Index metadata */
        metadata?: (Metadata.$Properties|null);

        /** Index documents */
        documents?: (Document.$Properties[]|null);

        /** Index externalSymbols */
        externalSymbols?: (SymbolInformation.$Properties[]|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of an Index. */
    type $Shape = Index.$Properties;
}

/**
 * Properties of a Metadata.
 * @deprecated Use Metadata.$Properties instead.
 */
export interface IMetadata extends Metadata.$Properties {
}

/** Represents a Metadata. */
export class Metadata {

    /**
     * Constructs a new Metadata.
     * @param [properties] Properties to set
     */
    constructor(properties?: Metadata.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Metadata toolInfo. */
    toolInfo?: (ToolInfo.$Properties|null);

    /** Metadata projectRoot. */
    projectRoot: string;

    /** Metadata textDocumentEncoding. */
    textDocumentEncoding: TextEncoding;

    /**
     * Encodes the specified Metadata message. Does not implicitly {@link Metadata.verify|verify} messages.
     * @param message Metadata message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Metadata.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
}

export namespace Metadata {

    /** Properties of a Metadata. */
    interface $Properties {

        /** Metadata toolInfo */
        toolInfo?: (ToolInfo.$Properties|null);

        /** Metadata projectRoot */
        projectRoot?: (string|null);

        /** Metadata textDocumentEncoding */
        textDocumentEncoding?: (TextEncoding|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a Metadata. */
    type $Shape = Metadata.$Properties;
}

/**
 * Properties of a ToolInfo.
 * @deprecated Use ToolInfo.$Properties instead.
 */
export interface IToolInfo extends ToolInfo.$Properties {
}

/** Represents a ToolInfo. */
export class ToolInfo {

    /**
     * Constructs a new ToolInfo.
     * @param [properties] Properties to set
     */
    constructor(properties?: ToolInfo.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** ToolInfo name. */
    name: string;

    /** ToolInfo version. */
    version: string;

    /**
     * Encodes the specified ToolInfo message. Does not implicitly {@link ToolInfo.verify|verify} messages.
     * @param message ToolInfo message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: ToolInfo.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
}

export namespace ToolInfo {

    /** Properties of a ToolInfo. */
    interface $Properties {

        /** ToolInfo name */
        name?: (string|null);

        /** ToolInfo version */
        version?: (string|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a ToolInfo. */
    type $Shape = ToolInfo.$Properties;
}

/** TextEncoding enum. */
export enum TextEncoding {

    /** UnspecifiedTextEncoding value */
    UnspecifiedTextEncoding = 0,

    /** UTF8 value */
    UTF8 = 1
}

/** PositionEncoding enum. */
export enum PositionEncoding {

    /** UnspecifiedPositionEncoding value */
    UnspecifiedPositionEncoding = 0,

    /** UTF8CodeUnitOffsetFromLineStart value */
    UTF8CodeUnitOffsetFromLineStart = 1
}

/**
 * Properties of a Document.
 * @deprecated Use Document.$Properties instead.
 */
export interface IDocument extends Document.$Properties {
}

/** Represents a Document. */
export class Document {

    /**
     * Constructs a new Document.
     * @param [properties] Properties to set
     */
    constructor(properties?: Document.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Document relativePath. */
    relativePath: string;

    /** Document occurrences. */
    occurrences: Occurrence.$Properties[];

    /** Document symbols. */
    symbols: SymbolInformation.$Properties[];

    /** Document language. */
    language: string;

    /** Document text. */
    text: string;

    /** Document positionEncoding. */
    positionEncoding: PositionEncoding;

    /**
     * Encodes the specified Document message. Does not implicitly {@link Document.verify|verify} messages.
     * @param message Document message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Document.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
}

export namespace Document {

    /** Properties of a Document. */
    interface $Properties {

        /** Document relativePath */
        relativePath?: (string|null);

        /** Document occurrences */
        occurrences?: (Occurrence.$Properties[]|null);

        /** Document symbols */
        symbols?: (SymbolInformation.$Properties[]|null);

        /** Document language */
        language?: (string|null);

        /** Document text */
        text?: (string|null);

        /** Document positionEncoding */
        positionEncoding?: (PositionEncoding|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a Document. */
    type $Shape = Document.$Properties;
}

/**
 * Properties of an Occurrence.
 * @deprecated Use Occurrence.$Properties instead.
 */
export interface IOccurrence extends Occurrence.$Properties {
}

/** Represents an Occurrence. */
export class Occurrence {

    /**
     * Constructs a new Occurrence.
     * @param [properties] Properties to set
     */
    constructor(properties?: Occurrence.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Occurrence range. */
    range: number[];

    /** Occurrence symbol. */
    symbol: string;

    /** Occurrence symbolRoles. */
    symbolRoles: number;

    /** Occurrence enclosingRange. */
    enclosingRange: number[];

    /**
     * Encodes the specified Occurrence message. Does not implicitly {@link Occurrence.verify|verify} messages.
     * @param message Occurrence message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Occurrence.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
}

export namespace Occurrence {

    /** Properties of an Occurrence. */
    interface $Properties {

        /** Occurrence range */
        range?: (number[]|null);

        /** Occurrence symbol */
        symbol?: (string|null);

        /** Occurrence symbolRoles */
        symbolRoles?: (number|null);

        /** Occurrence enclosingRange */
        enclosingRange?: (number[]|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of an Occurrence. */
    type $Shape = Occurrence.$Properties;
}

/** SymbolRole enum. */
export enum SymbolRole {

    /** UnspecifiedSymbolRole value */
    UnspecifiedSymbolRole = 0,

    /** Definition value */
    Definition = 1,

    /** Import value */
    Import = 2,

    /** WriteAccess value */
    WriteAccess = 4,

    /** ReadAccess value */
    ReadAccess = 8,

    /** Test value */
    Test = 32,

    /** ForwardDefinition value */
    ForwardDefinition = 64
}

/**
 * Properties of a SymbolInformation.
 * @deprecated Use SymbolInformation.$Properties instead.
 */
export interface ISymbolInformation extends SymbolInformation.$Properties {
}

/** Represents a SymbolInformation. */
export class SymbolInformation {

    /**
     * Constructs a new SymbolInformation.
     * @param [properties] Properties to set
     */
    constructor(properties?: SymbolInformation.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** SymbolInformation symbol. */
    symbol: string;

    /** SymbolInformation documentation. */
    documentation: string[];

    /** SymbolInformation relationships. */
    relationships: Relationship.$Properties[];

    /** SymbolInformation kind. */
    kind: Kind;

    /** SymbolInformation displayName. */
    displayName: string;

    /** SymbolInformation signatureDocumentation. */
    signatureDocumentation?: (Document.$Properties|null);

    /**
     * Encodes the specified SymbolInformation message. Does not implicitly {@link SymbolInformation.verify|verify} messages.
     * @param message SymbolInformation message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: SymbolInformation.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
}

export namespace SymbolInformation {

    /** Properties of a SymbolInformation. */
    interface $Properties {

        /** SymbolInformation symbol */
        symbol?: (string|null);

        /** SymbolInformation documentation */
        documentation?: (string[]|null);

        /** SymbolInformation relationships */
        relationships?: (Relationship.$Properties[]|null);

        /** SymbolInformation kind */
        kind?: (Kind|null);

        /** SymbolInformation displayName */
        displayName?: (string|null);

        /** SymbolInformation signatureDocumentation */
        signatureDocumentation?: (Document.$Properties|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a SymbolInformation. */
    type $Shape = SymbolInformation.$Properties;
}

/**
 * Properties of a Relationship.
 * @deprecated Use Relationship.$Properties instead.
 */
export interface IRelationship extends Relationship.$Properties {
}

/** Represents a Relationship. */
export class Relationship {

    /**
     * Constructs a new Relationship.
     * @param [properties] Properties to set
     */
    constructor(properties?: Relationship.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Relationship symbol. */
    symbol: string;

    /** Relationship isReference. */
    isReference: boolean;

    /** Relationship isImplementation. */
    isImplementation: boolean;

    /** Relationship isDefinition. */
    isDefinition: boolean;

    /**
     * Encodes the specified Relationship message. Does not implicitly {@link Relationship.verify|verify} messages.
     * @param message Relationship message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Relationship.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
}

export namespace Relationship {

    /** Properties of a Relationship. */
    interface $Properties {

        /** Relationship symbol */
        symbol?: (string|null);

        /** Relationship isReference */
        isReference?: (boolean|null);

        /** Relationship isImplementation */
        isImplementation?: (boolean|null);

        /** Relationship isDefinition */
        isDefinition?: (boolean|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a Relationship. */
    type $Shape = Relationship.$Properties;
}

/** Kind enum. */
export enum Kind {

    /** UnspecifiedKind value */
    UnspecifiedKind = 0,

    /** AssociatedType value */
    AssociatedType = 3,

    /** Class value */
    Class = 7,

    /** Constructor value */
    Constructor = 9,

    /** Enum value */
    Enum = 11,

    /** EnumMember value */
    EnumMember = 12,

    /** Field value */
    Field = 15,

    /** Function value */
    Function = 17,

    /** Macro value */
    Macro = 25,

    /** Method value */
    Method = 26,

    /** Module value */
    Module = 29,

    /** Namespace value */
    Namespace = 30,

    /** Operator value */
    Operator = 34,

    /** Parameter value */
    Parameter = 37,

    /** Property value */
    Property = 41,

    /** Protocol value */
    Protocol = 42,

    /** Subscript value */
    Subscript = 47,

    /** Struct value */
    Struct = 49,

    /** TypeAlias value */
    TypeAlias = 55,

    /** TypeParameter value */
    TypeParameter = 58,

    /** Union value */
    Union = 59,

    /** Variable value */
    Variable = 61,

    /** StaticMethod value */
    StaticMethod = 80,

    /** StaticProperty value */
    StaticProperty = 81
}
