import * as $protobuf from "protobufjs/minimal.js";
import Long = require("long");

/**
 * Properties of a Record.
 * @deprecated Use Record.$Properties instead.
 */
export interface IRecord extends Record.$Properties {
}

/** Represents a Record. */
export class Record {

    /**
     * Constructs a new Record.
     * @param [properties] Properties to set
     */
    constructor(properties?: Record.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Record path. */
    path: string;

    /** Record module. */
    module: string;

    /** Record symbols. */
    symbols: Uint8Array;

    /** Record symbolEnds. */
    symbolEnds: Uint8Array;

    /** Record annotations. */
    annotations: Uint8Array;

    /** Record scopes. */
    scopes: string;

    /**
     * Encodes the specified Record message. Does not implicitly {@link Record.verify|verify} messages.
     * @param message Record message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Record.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

    /**
     * Decodes a Record message from the specified reader or buffer.
     * @param reader Reader or buffer to decode from
     * @param [length] Message length if known beforehand
     * @returns {Record & Record.$Shape} Record
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): Record & Record.$Shape;
}

export namespace Record {

    /** Properties of a Record. */
    interface $Properties {

        /** Record path */
        path?: (string|null);

        /** Record module */
        module?: (string|null);

        /** Record symbols */
        symbols?: (Uint8Array|null);

        /** Record symbolEnds */
        symbolEnds?: (Uint8Array|null);

        /** Record annotations */
        annotations?: (Uint8Array|null);

        /** Record scopes */
        scopes?: (string|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a Record. */
    type $Shape = Record.$Properties;
}

/**
 * Properties of a Symbol.
 * @deprecated Use Symbol.$Properties instead.
 */
export interface ISymbol extends Symbol.$Properties {
}

/** Represents a Symbol. */
export class Symbol {

    /**
     * Constructs a new Symbol.
     * @param [properties] Properties to set
     */
    constructor(properties?: Symbol.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Symbol usr. */
    usr: string;

    /** Symbol usrShared. */
    usrShared: number;

    /** Symbol usrSource. */
    usrSource: number;

    /** Symbol name. */
    name: string;

    /** Symbol kind. */
    kind: number;

    /** Symbol subkind. */
    subkind: number;

    /** Symbol properties. */
    properties: number;

    /** Symbol module. */
    module: number;

    /** Symbol container. */
    container: number;

    /** Symbol occurrences. */
    occurrences: number[];

    /**
     * Encodes the specified Symbol message. Does not implicitly {@link Symbol.verify|verify} messages.
     * @param message Symbol message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Symbol.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

    /**
     * Decodes a Symbol message from the specified reader or buffer.
     * @param reader Reader or buffer to decode from
     * @param [length] Message length if known beforehand
     * @returns {Symbol & Symbol.$Shape} Symbol
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): Symbol & Symbol.$Shape;
}

export namespace Symbol {

    /** Properties of a Symbol. */
    interface $Properties {

        /** Symbol usr */
        usr?: (string|null);

        /** Symbol usrShared */
        usrShared?: (number|null);

        /** Symbol usrSource */
        usrSource?: (number|null);

        /** Symbol name */
        name?: (string|null);

        /** Symbol kind */
        kind?: (number|null);

        /** Symbol subkind */
        subkind?: (number|null);

        /** Symbol properties */
        properties?: (number|null);

        /** Symbol module */
        module?: (number|null);

        /** Symbol container */
        container?: (number|null);

        /** Symbol occurrences */
        occurrences?: (number[]|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a Symbol. */
    type $Shape = Symbol.$Properties;
}

/**
 * Properties of an Annotations.
 * @deprecated Use Annotations.$Properties instead.
 */
export interface IAnnotations extends Annotations.$Properties {
}

/** Represents an Annotations. */
export class Annotations {

    /**
     * Constructs a new Annotations.
     * @param [properties] Properties to set
     */
    constructor(properties?: Annotations.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Annotations links. */
    links: Link.$Properties[];

    /** Annotations problems. */
    problems: Problem.$Properties[];

    /**
     * Encodes the specified Annotations message. Does not implicitly {@link Annotations.verify|verify} messages.
     * @param message Annotations message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Annotations.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

    /**
     * Decodes an Annotations message from the specified reader or buffer.
     * @param reader Reader or buffer to decode from
     * @param [length] Message length if known beforehand
     * @returns {Annotations & Annotations.$Shape} Annotations
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): Annotations & Annotations.$Shape;
}

export namespace Annotations {

    /** Properties of an Annotations. */
    interface $Properties {

        /** Annotations links */
        links?: (Link.$Properties[]|null);

        /** Annotations problems */
        problems?: (Problem.$Properties[]|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of an Annotations. */
    type $Shape = Annotations.$Properties;
}

/**
 * Properties of a Link.
 * @deprecated Use Link.$Properties instead.
 */
export interface ILink extends Link.$Properties {
}

/** Represents a Link. */
export class Link {

    /**
     * Constructs a new Link.
     * @param [properties] Properties to set
     */
    constructor(properties?: Link.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Link kind. */
    kind: number;

    /** Link from. */
    from: number;

    /** Link to. */
    to: number;

    /** Link line. */
    line: number;

    /** Link column. */
    column: number;

    /** Link extension. */
    extension: number;

    /** Link conditions. */
    conditions: string;

    /** Link inactive. */
    inactive: boolean;

    /**
     * Encodes the specified Link message. Does not implicitly {@link Link.verify|verify} messages.
     * @param message Link message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Link.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

    /**
     * Decodes a Link message from the specified reader or buffer.
     * @param reader Reader or buffer to decode from
     * @param [length] Message length if known beforehand
     * @returns {Link & Link.$Shape} Link
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): Link & Link.$Shape;
}

export namespace Link {

    /** Properties of a Link. */
    interface $Properties {

        /** Link kind */
        kind?: (number|null);

        /** Link from */
        from?: (number|null);

        /** Link to */
        to?: (number|null);

        /** Link line */
        line?: (number|null);

        /** Link column */
        column?: (number|null);

        /** Link extension */
        extension?: (number|null);

        /** Link conditions */
        conditions?: (string|null);

        /** Link inactive */
        inactive?: (boolean|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a Link. */
    type $Shape = Link.$Properties;
}

/**
 * Properties of a Problem.
 * @deprecated Use Problem.$Properties instead.
 */
export interface IProblem extends Problem.$Properties {
}

/** Represents a Problem. */
export class Problem {

    /**
     * Constructs a new Problem.
     * @param [properties] Properties to set
     */
    constructor(properties?: Problem.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Problem kind. */
    kind: string;

    /** Problem line. */
    line: number;

    /** Problem column. */
    column: number;

    /** Problem message. */
    message: string;

    /**
     * Encodes the specified Problem message. Does not implicitly {@link Problem.verify|verify} messages.
     * @param message Problem message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Problem.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

    /**
     * Decodes a Problem message from the specified reader or buffer.
     * @param reader Reader or buffer to decode from
     * @param [length] Message length if known beforehand
     * @returns {Problem & Problem.$Shape} Problem
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): Problem & Problem.$Shape;
}

export namespace Problem {

    /** Properties of a Problem. */
    interface $Properties {

        /** Problem kind */
        kind?: (string|null);

        /** Problem line */
        line?: (number|null);

        /** Problem column */
        column?: (number|null);

        /** Problem message */
        message?: (string|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a Problem. */
    type $Shape = Problem.$Properties;
}

/**
 * Properties of a Unit.
 * @deprecated Use Unit.$Properties instead.
 */
export interface IUnit extends Unit.$Properties {
}

/** Represents a Unit. */
export class Unit {

    /**
     * Constructs a new Unit.
     * @param [properties] Properties to set
     */
    constructor(properties?: Unit.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Unit number. */
    number: number;

    /** Unit source. */
    source: string;

    /** Unit occurrences. */
    occurrences: number;

    /** Unit unresolved. */
    unresolved: number;

    /** Unit problemKinds. */
    problemKinds: string[];

    /** Unit problemCounts. */
    problemCounts: number[];

    /** Unit missingModules. */
    missingModules: string[];

    /** Unit origin. */
    origin: string;

    /**
     * Encodes the specified Unit message. Does not implicitly {@link Unit.verify|verify} messages.
     * @param message Unit message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Unit.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

    /**
     * Decodes a Unit message from the specified reader or buffer.
     * @param reader Reader or buffer to decode from
     * @param [length] Message length if known beforehand
     * @returns {Unit & Unit.$Shape} Unit
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): Unit & Unit.$Shape;
}

export namespace Unit {

    /** Properties of a Unit. */
    interface $Properties {

        /** Unit number */
        number?: (number|null);

        /** Unit source */
        source?: (string|null);

        /** Unit occurrences */
        occurrences?: (number|null);

        /** Unit unresolved */
        unresolved?: (number|null);

        /** Unit problemKinds */
        problemKinds?: (string[]|null);

        /** Unit problemCounts */
        problemCounts?: (number[]|null);

        /** Unit missingModules */
        missingModules?: (string[]|null);

        /** Unit origin */
        origin?: (string|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a Unit. */
    type $Shape = Unit.$Properties;
}

/**
 * Properties of an Aliases.
 * @deprecated Use Aliases.$Properties instead.
 */
export interface IAliases extends Aliases.$Properties {
}

/** Represents an Aliases. */
export class Aliases {

    /**
     * Constructs a new Aliases.
     * @param [properties] Properties to set
     */
    constructor(properties?: Aliases.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Aliases own. */
    own: string[];

    /** Aliases compiler. */
    compiler: string[];

    /**
     * Encodes the specified Aliases message. Does not implicitly {@link Aliases.verify|verify} messages.
     * @param message Aliases message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Aliases.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

    /**
     * Decodes an Aliases message from the specified reader or buffer.
     * @param reader Reader or buffer to decode from
     * @param [length] Message length if known beforehand
     * @returns {Aliases & Aliases.$Shape} Aliases
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): Aliases & Aliases.$Shape;
}

export namespace Aliases {

    /** Properties of an Aliases. */
    interface $Properties {

        /** Aliases own */
        own?: (string[]|null);

        /** Aliases compiler */
        compiler?: (string[]|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of an Aliases. */
    type $Shape = Aliases.$Properties;
}

/**
 * Properties of a Counters.
 * @deprecated Use Counters.$Properties instead.
 */
export interface ICounters extends Counters.$Properties {
}

/** Represents a Counters. */
export class Counters {

    /**
     * Constructs a new Counters.
     * @param [properties] Properties to set
     */
    constructor(properties?: Counters.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Counters units. */
    units: number;

    /**
     * Encodes the specified Counters message. Does not implicitly {@link Counters.verify|verify} messages.
     * @param message Counters message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Counters.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

    /**
     * Decodes a Counters message from the specified reader or buffer.
     * @param reader Reader or buffer to decode from
     * @param [length] Message length if known beforehand
     * @returns {Counters & Counters.$Shape} Counters
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): Counters & Counters.$Shape;
}

export namespace Counters {

    /** Properties of a Counters. */
    interface $Properties {

        /** Counters units */
        units?: (number|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a Counters. */
    type $Shape = Counters.$Properties;
}

/**
 * Properties of a Postings.
 * @deprecated Use Postings.$Properties instead.
 */
export interface IPostings extends Postings.$Properties {
}

/** Represents a Postings. */
export class Postings {

    /**
     * Constructs a new Postings.
     * @param [properties] Properties to set
     */
    constructor(properties?: Postings.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Postings hashes. */
    hashes: number[];

    /** Postings units. */
    units: number[];

    /** Postings symbols. */
    symbols: number[];

    /** Postings masks. */
    masks: number[];

    /**
     * Encodes the specified Postings message. Does not implicitly {@link Postings.verify|verify} messages.
     * @param message Postings message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Postings.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

    /**
     * Decodes a Postings message from the specified reader or buffer.
     * @param reader Reader or buffer to decode from
     * @param [length] Message length if known beforehand
     * @returns {Postings & Postings.$Shape} Postings
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): Postings & Postings.$Shape;
}

export namespace Postings {

    /** Properties of a Postings. */
    interface $Properties {

        /** Postings hashes */
        hashes?: (number[]|null);

        /** Postings units */
        units?: (number[]|null);

        /** Postings symbols */
        symbols?: (number[]|null);

        /** Postings masks */
        masks?: (number[]|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a Postings. */
    type $Shape = Postings.$Properties;
}

/**
 * Properties of a Names.
 * @deprecated Use Names.$Properties instead.
 */
export interface INames extends Names.$Properties {
}

/** Represents a Names. */
export class Names {

    /**
     * Constructs a new Names.
     * @param [properties] Properties to set
     */
    constructor(properties?: Names.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Names names. */
    names: string;

    /** Names starts. */
    starts: number[];

    /** Names symbols. */
    symbols: number[];

    /**
     * Encodes the specified Names message. Does not implicitly {@link Names.verify|verify} messages.
     * @param message Names message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Names.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

    /**
     * Decodes a Names message from the specified reader or buffer.
     * @param reader Reader or buffer to decode from
     * @param [length] Message length if known beforehand
     * @returns {Names & Names.$Shape} Names
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): Names & Names.$Shape;
}

export namespace Names {

    /** Properties of a Names. */
    interface $Properties {

        /** Names names */
        names?: (string|null);

        /** Names starts */
        starts?: (number[]|null);

        /** Names symbols */
        symbols?: (number[]|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a Names. */
    type $Shape = Names.$Properties;
}

/**
 * Properties of a Dependencies.
 * @deprecated Use Dependencies.$Properties instead.
 */
export interface IDependencies extends Dependencies.$Properties {
}

/** Represents a Dependencies. */
export class Dependencies {

    /**
     * Constructs a new Dependencies.
     * @param [properties] Properties to set
     */
    constructor(properties?: Dependencies.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Dependencies declarations. */
    declarations: Uint8Array;

    /** Dependencies uses. */
    uses: Uint8Array;

    /** Dependencies imports. */
    imports: string[];

    /**
     * Encodes the specified Dependencies message. Does not implicitly {@link Dependencies.verify|verify} messages.
     * @param message Dependencies message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Dependencies.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

    /**
     * Decodes a Dependencies message from the specified reader or buffer.
     * @param reader Reader or buffer to decode from
     * @param [length] Message length if known beforehand
     * @returns {Dependencies & Dependencies.$Shape} Dependencies
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): Dependencies & Dependencies.$Shape;
}

export namespace Dependencies {

    /** Properties of a Dependencies. */
    interface $Properties {

        /** Dependencies declarations */
        declarations?: (Uint8Array|null);

        /** Dependencies uses */
        uses?: (Uint8Array|null);

        /** Dependencies imports */
        imports?: (string[]|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a Dependencies. */
    type $Shape = Dependencies.$Properties;
}

/**
 * Properties of a Sources.
 * @deprecated Use Sources.$Properties instead.
 */
export interface ISources extends Sources.$Properties {
}

/** Represents a Sources. */
export class Sources {

    /**
     * Constructs a new Sources.
     * @param [properties] Properties to set
     */
    constructor(properties?: Sources.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Sources project. */
    project: string;

    /** Sources options. */
    options: string;

    /** Sources indexer. */
    indexer: string;

    /** Sources paths. */
    paths: string;

    /** Sources digests. */
    digests: string;

    /** Sources stamps. */
    stamps: Uint8Array;

    /** Sources complete. */
    complete: boolean;

    /** Sources files. */
    files: number;

    /** Sources foreign. */
    foreign: string[];

    /** Sources deferred. */
    deferred: boolean;

    /** Sources links. */
    links: string[];

    /**
     * Encodes the specified Sources message. Does not implicitly {@link Sources.verify|verify} messages.
     * @param message Sources message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Sources.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

    /**
     * Decodes a Sources message from the specified reader or buffer.
     * @param reader Reader or buffer to decode from
     * @param [length] Message length if known beforehand
     * @returns {Sources & Sources.$Shape} Sources
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): Sources & Sources.$Shape;
}

export namespace Sources {

    /** Properties of a Sources. */
    interface $Properties {

        /** Sources project */
        project?: (string|null);

        /** Sources options */
        options?: (string|null);

        /** Sources indexer */
        indexer?: (string|null);

        /** Sources paths */
        paths?: (string|null);

        /** Sources digests */
        digests?: (string|null);

        /** Sources stamps */
        stamps?: (Uint8Array|null);

        /** Sources complete */
        complete?: (boolean|null);

        /** Sources files */
        files?: (number|null);

        /** Sources foreign */
        foreign?: (string[]|null);

        /** Sources deferred */
        deferred?: (boolean|null);

        /** Sources links */
        links?: (string[]|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a Sources. */
    type $Shape = Sources.$Properties;
}

/**
 * Properties of a Waiting.
 * @deprecated Use Waiting.$Properties instead.
 */
export interface IWaiting extends Waiting.$Properties {
}

/** Represents a Waiting. */
export class Waiting {

    /**
     * Constructs a new Waiting.
     * @param [properties] Properties to set
     */
    constructor(properties?: Waiting.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Waiting nameFilter. */
    nameFilter: Uint8Array;

    /**
     * Encodes the specified Waiting message. Does not implicitly {@link Waiting.verify|verify} messages.
     * @param message Waiting message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Waiting.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

    /**
     * Decodes a Waiting message from the specified reader or buffer.
     * @param reader Reader or buffer to decode from
     * @param [length] Message length if known beforehand
     * @returns {Waiting & Waiting.$Shape} Waiting
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): Waiting & Waiting.$Shape;
}

export namespace Waiting {

    /** Properties of a Waiting. */
    interface $Properties {

        /** Waiting nameFilter */
        nameFilter?: (Uint8Array|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a Waiting. */
    type $Shape = Waiting.$Properties;
}

/**
 * Properties of a Completions.
 * @deprecated Use Completions.$Properties instead.
 */
export interface ICompletions extends Completions.$Properties {
}

/** Represents a Completions. */
export class Completions {

    /**
     * Constructs a new Completions.
     * @param [properties] Properties to set
     */
    constructor(properties?: Completions.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Completions fingerprint. */
    fingerprint: string;

    /** Completions items. */
    items: Completion.$Properties[];

    /** Completions resultTypes. */
    resultTypes: string[];

    /**
     * Encodes the specified Completions message. Does not implicitly {@link Completions.verify|verify} messages.
     * @param message Completions message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Completions.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

    /**
     * Decodes a Completions message from the specified reader or buffer.
     * @param reader Reader or buffer to decode from
     * @param [length] Message length if known beforehand
     * @returns {Completions & Completions.$Shape} Completions
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): Completions & Completions.$Shape;
}

export namespace Completions {

    /** Properties of a Completions. */
    interface $Properties {

        /** Completions fingerprint */
        fingerprint?: (string|null);

        /** Completions items */
        items?: (Completion.$Properties[]|null);

        /** Completions resultTypes */
        resultTypes?: (string[]|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a Completions. */
    type $Shape = Completions.$Properties;
}

/**
 * Properties of a Completion.
 * @deprecated Use Completion.$Properties instead.
 */
export interface ICompletion extends Completion.$Properties {
}

/** Represents a Completion. */
export class Completion {

    /**
     * Constructs a new Completion.
     * @param [properties] Properties to set
     */
    constructor(properties?: Completion.$Properties);

    /** Unknown fields preserved while decoding when enabled */
    $unknowns?: Uint8Array[];

    /** Completion kind. */
    kind: string;

    /** Completion name. */
    name: string;

    /** Completion sourceText. */
    sourceText: string;

    /** Completion description. */
    description: string;

    /** Completion typeName. */
    typeName: string;

    /** Completion usrs. */
    usrs: string[];

    /** Completion brief. */
    brief: string;

    /** Completion keywords. */
    keywords: string[];

    /** Completion resultType. */
    resultType: number;

    /** Completion isDeprecated. */
    isDeprecated: boolean;

    /** Completion isAsync. */
    isAsync: boolean;

    /** Completion omitsDefaults. */
    omitsDefaults: boolean;

    /**
     * Encodes the specified Completion message. Does not implicitly {@link Completion.verify|verify} messages.
     * @param message Completion message or plain object to encode
     * @param [writer] Writer to encode to
     * @returns Writer
     */
    static encode(message: Completion.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

    /**
     * Decodes a Completion message from the specified reader or buffer.
     * @param reader Reader or buffer to decode from
     * @param [length] Message length if known beforehand
     * @returns {Completion & Completion.$Shape} Completion
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): Completion & Completion.$Shape;
}

export namespace Completion {

    /** Properties of a Completion. */
    interface $Properties {

        /** Completion kind */
        kind?: (string|null);

        /** Completion name */
        name?: (string|null);

        /** Completion sourceText */
        sourceText?: (string|null);

        /** Completion description */
        description?: (string|null);

        /** Completion typeName */
        typeName?: (string|null);

        /** Completion usrs */
        usrs?: (string[]|null);

        /** Completion brief */
        brief?: (string|null);

        /** Completion keywords */
        keywords?: (string[]|null);

        /** Completion resultType */
        resultType?: (number|null);

        /** Completion isDeprecated */
        isDeprecated?: (boolean|null);

        /** Completion isAsync */
        isAsync?: (boolean|null);

        /** Completion omitsDefaults */
        omitsDefaults?: (boolean|null);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];
    }

    /** Shape of a Completion. */
    type $Shape = Completion.$Properties;
}
