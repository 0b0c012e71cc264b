/*eslint-disable block-scoped-var, id-length, no-control-regex, no-magic-numbers, no-mixed-operators, no-prototype-builtins, no-redeclare, no-shadow, no-var, sort-vars, default-case, jsdoc/require-param*/
import $protobuf from "protobufjs/minimal.js";

// Common aliases
const $Writer = $protobuf.Writer, $util = $protobuf.util;
const $Object = $util.global.Object, $undefined = $util.global.undefined, $Error = $util.global.Error;

// Exported root namespace
const $root = $protobuf.roots["scip"] || ($protobuf.roots["scip"] = {});

export const Index = $root.Index = (() => {

    /**
     * Properties of an Index.
     * @typedef {Object} Index.$Properties
     * @property {Metadata.$Properties|null} [metadata] Index metadata
     * @property {Array.<Document.$Properties>|null} [documents] Index documents
     * @property {Array.<SymbolInformation.$Properties>|null} [externalSymbols] Index externalSymbols
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of an Index.
     * @exports IIndex
     * @interface IIndex
     * @augments Index.$Properties
     * @deprecated Use Index.$Properties instead.
     */

    /**
     * Shape of an Index.
     * @typedef {Index.$Properties} Index.$Shape
     */

    /**
     * Constructs a new Index.
     * @exports Index
     * @classdesc Represents an Index.
     * @constructor
     * @param {Index.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Index = function (properties) {
        this.documents = [];
        this.externalSymbols = [];
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Index metadata.
     * @member {Metadata.$Properties|null|undefined} metadata
     * @memberof Index
     * @instance
     */
    Index.prototype.metadata = null;

    /**
     * Index documents.
     * @member {Array.<Document.$Properties>} documents
     * @memberof Index
     * @instance
     */
    Index.prototype.documents = $util.emptyArray;

    /**
     * Index externalSymbols.
     * @member {Array.<SymbolInformation.$Properties>} externalSymbols
     * @memberof Index
     * @instance
     */
    Index.prototype.externalSymbols = $util.emptyArray;

    /**
     * Encodes the specified Index message. Does not implicitly {@link Index.verify|verify} messages.
     * @function encode
     * @memberof Index
     * @static
     * @param {Index.$Properties} message Index message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Index.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.metadata != null && $Object.hasOwnProperty.call(message, "metadata"))
            $root.Metadata.encode(message.metadata, writer.uint32(/* id 1, wireType 2 =*/10).fork(), _depth + 1).ldelim();
        if (message.documents != null && message.documents.length)
            for (let i = 0; i < message.documents.length; ++i)
                $root.Document.encode(message.documents[i], writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
        if (message.externalSymbols != null && message.externalSymbols.length)
            for (let i = 0; i < message.externalSymbols.length; ++i)
                $root.SymbolInformation.encode(message.externalSymbols[i], writer.uint32(/* id 3, wireType 2 =*/26).fork(), _depth + 1).ldelim();
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    return Index;
})();

export const Metadata = $root.Metadata = (() => {

    /**
     * Properties of a Metadata.
     * @typedef {Object} Metadata.$Properties
     * @property {ToolInfo.$Properties|null} [toolInfo] Metadata toolInfo
     * @property {string|null} [projectRoot] Metadata projectRoot
     * @property {TextEncoding|null} [textDocumentEncoding] Metadata textDocumentEncoding
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a Metadata.
     * @exports IMetadata
     * @interface IMetadata
     * @augments Metadata.$Properties
     * @deprecated Use Metadata.$Properties instead.
     */

    /**
     * Shape of a Metadata.
     * @typedef {Metadata.$Properties} Metadata.$Shape
     */

    /**
     * Constructs a new Metadata.
     * @exports Metadata
     * @classdesc Represents a Metadata.
     * @constructor
     * @param {Metadata.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Metadata = function (properties) {
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Metadata toolInfo.
     * @member {ToolInfo.$Properties|null|undefined} toolInfo
     * @memberof Metadata
     * @instance
     */
    Metadata.prototype.toolInfo = null;

    /**
     * Metadata projectRoot.
     * @member {string} projectRoot
     * @memberof Metadata
     * @instance
     */
    Metadata.prototype.projectRoot = "";

    /**
     * Metadata textDocumentEncoding.
     * @member {TextEncoding} textDocumentEncoding
     * @memberof Metadata
     * @instance
     */
    Metadata.prototype.textDocumentEncoding = 0;

    /**
     * Encodes the specified Metadata message. Does not implicitly {@link Metadata.verify|verify} messages.
     * @function encode
     * @memberof Metadata
     * @static
     * @param {Metadata.$Properties} message Metadata message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Metadata.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.toolInfo != null && $Object.hasOwnProperty.call(message, "toolInfo"))
            $root.ToolInfo.encode(message.toolInfo, writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
        if (message.projectRoot != null && $Object.hasOwnProperty.call(message, "projectRoot") && message.projectRoot !== "")
            writer.uint32(/* id 3, wireType 2 =*/26).string(message.projectRoot);
        if (message.textDocumentEncoding != null && $Object.hasOwnProperty.call(message, "textDocumentEncoding") && message.textDocumentEncoding !== 0)
            writer.uint32(/* id 4, wireType 0 =*/32).int32(message.textDocumentEncoding);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    return Metadata;
})();

export const ToolInfo = $root.ToolInfo = (() => {

    /**
     * Properties of a ToolInfo.
     * @typedef {Object} ToolInfo.$Properties
     * @property {string|null} [name] ToolInfo name
     * @property {string|null} [version] ToolInfo version
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a ToolInfo.
     * @exports IToolInfo
     * @interface IToolInfo
     * @augments ToolInfo.$Properties
     * @deprecated Use ToolInfo.$Properties instead.
     */

    /**
     * Shape of a ToolInfo.
     * @typedef {ToolInfo.$Properties} ToolInfo.$Shape
     */

    /**
     * Constructs a new ToolInfo.
     * @exports ToolInfo
     * @classdesc Represents a ToolInfo.
     * @constructor
     * @param {ToolInfo.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const ToolInfo = function (properties) {
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * ToolInfo name.
     * @member {string} name
     * @memberof ToolInfo
     * @instance
     */
    ToolInfo.prototype.name = "";

    /**
     * ToolInfo version.
     * @member {string} version
     * @memberof ToolInfo
     * @instance
     */
    ToolInfo.prototype.version = "";

    /**
     * Encodes the specified ToolInfo message. Does not implicitly {@link ToolInfo.verify|verify} messages.
     * @function encode
     * @memberof ToolInfo
     * @static
     * @param {ToolInfo.$Properties} message ToolInfo message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    ToolInfo.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.name != null && $Object.hasOwnProperty.call(message, "name") && message.name !== "")
            writer.uint32(/* id 1, wireType 2 =*/10).string(message.name);
        if (message.version != null && $Object.hasOwnProperty.call(message, "version") && message.version !== "")
            writer.uint32(/* id 2, wireType 2 =*/18).string(message.version);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    return ToolInfo;
})();

/**
 * TextEncoding enum.
 * @name TextEncoding
 * @enum {number}
 * @property {number} UnspecifiedTextEncoding=0 UnspecifiedTextEncoding value
 * @property {number} UTF8=1 UTF8 value
 */
export const TextEncoding = $root.TextEncoding = (() => {
    const valuesById = $Object.create(null), values = $Object.create(valuesById);
    values[valuesById[0] = "UnspecifiedTextEncoding"] = 0;
    values[valuesById[1] = "UTF8"] = 1;
    return values;
})();

/**
 * PositionEncoding enum.
 * @name PositionEncoding
 * @enum {number}
 * @property {number} UnspecifiedPositionEncoding=0 UnspecifiedPositionEncoding value
 * @property {number} UTF8CodeUnitOffsetFromLineStart=1 UTF8CodeUnitOffsetFromLineStart value
 */
export const PositionEncoding = $root.PositionEncoding = (() => {
    const valuesById = $Object.create(null), values = $Object.create(valuesById);
    values[valuesById[0] = "UnspecifiedPositionEncoding"] = 0;
    values[valuesById[1] = "UTF8CodeUnitOffsetFromLineStart"] = 1;
    return values;
})();

export const Document = $root.Document = (() => {

    /**
     * Properties of a Document.
     * @typedef {Object} Document.$Properties
     * @property {string|null} [relativePath] Document relativePath
     * @property {Array.<Occurrence.$Properties>|null} [occurrences] Document occurrences
     * @property {Array.<SymbolInformation.$Properties>|null} [symbols] Document symbols
     * @property {string|null} [language] Document language
     * @property {string|null} [text] Document text
     * @property {PositionEncoding|null} [positionEncoding] Document positionEncoding
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a Document.
     * @exports IDocument
     * @interface IDocument
     * @augments Document.$Properties
     * @deprecated Use Document.$Properties instead.
     */

    /**
     * Shape of a Document.
     * @typedef {Document.$Properties} Document.$Shape
     */

    /**
     * Constructs a new Document.
     * @exports Document
     * @classdesc Represents a Document.
     * @constructor
     * @param {Document.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Document = function (properties) {
        this.occurrences = [];
        this.symbols = [];
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Document relativePath.
     * @member {string} relativePath
     * @memberof Document
     * @instance
     */
    Document.prototype.relativePath = "";

    /**
     * Document occurrences.
     * @member {Array.<Occurrence.$Properties>} occurrences
     * @memberof Document
     * @instance
     */
    Document.prototype.occurrences = $util.emptyArray;

    /**
     * Document symbols.
     * @member {Array.<SymbolInformation.$Properties>} symbols
     * @memberof Document
     * @instance
     */
    Document.prototype.symbols = $util.emptyArray;

    /**
     * Document language.
     * @member {string} language
     * @memberof Document
     * @instance
     */
    Document.prototype.language = "";

    /**
     * Document text.
     * @member {string} text
     * @memberof Document
     * @instance
     */
    Document.prototype.text = "";

    /**
     * Document positionEncoding.
     * @member {PositionEncoding} positionEncoding
     * @memberof Document
     * @instance
     */
    Document.prototype.positionEncoding = 0;

    /**
     * Encodes the specified Document message. Does not implicitly {@link Document.verify|verify} messages.
     * @function encode
     * @memberof Document
     * @static
     * @param {Document.$Properties} message Document message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Document.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.relativePath != null && $Object.hasOwnProperty.call(message, "relativePath") && message.relativePath !== "")
            writer.uint32(/* id 1, wireType 2 =*/10).string(message.relativePath);
        if (message.occurrences != null && message.occurrences.length)
            for (let i = 0; i < message.occurrences.length; ++i)
                $root.Occurrence.encode(message.occurrences[i], writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
        if (message.symbols != null && message.symbols.length)
            for (let i = 0; i < message.symbols.length; ++i)
                $root.SymbolInformation.encode(message.symbols[i], writer.uint32(/* id 3, wireType 2 =*/26).fork(), _depth + 1).ldelim();
        if (message.language != null && $Object.hasOwnProperty.call(message, "language") && message.language !== "")
            writer.uint32(/* id 4, wireType 2 =*/34).string(message.language);
        if (message.text != null && $Object.hasOwnProperty.call(message, "text") && message.text !== "")
            writer.uint32(/* id 5, wireType 2 =*/42).string(message.text);
        if (message.positionEncoding != null && $Object.hasOwnProperty.call(message, "positionEncoding") && message.positionEncoding !== 0)
            writer.uint32(/* id 6, wireType 0 =*/48).int32(message.positionEncoding);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    return Document;
})();

export const Occurrence = $root.Occurrence = (() => {

    /**
     * Properties of an Occurrence.
     * @typedef {Object} Occurrence.$Properties
     * @property {Array.<number>|null} [range] Occurrence range
     * @property {string|null} [symbol] Occurrence symbol
     * @property {number|null} [symbolRoles] Occurrence symbolRoles
     * @property {Array.<number>|null} [enclosingRange] Occurrence enclosingRange
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of an Occurrence.
     * @exports IOccurrence
     * @interface IOccurrence
     * @augments Occurrence.$Properties
     * @deprecated Use Occurrence.$Properties instead.
     */

    /**
     * Shape of an Occurrence.
     * @typedef {Occurrence.$Properties} Occurrence.$Shape
     */

    /**
     * Constructs a new Occurrence.
     * @exports Occurrence
     * @classdesc Represents an Occurrence.
     * @constructor
     * @param {Occurrence.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Occurrence = function (properties) {
        this.range = [];
        this.enclosingRange = [];
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Occurrence range.
     * @member {Array.<number>} range
     * @memberof Occurrence
     * @instance
     */
    Occurrence.prototype.range = $util.emptyArray;

    /**
     * Occurrence symbol.
     * @member {string} symbol
     * @memberof Occurrence
     * @instance
     */
    Occurrence.prototype.symbol = "";

    /**
     * Occurrence symbolRoles.
     * @member {number} symbolRoles
     * @memberof Occurrence
     * @instance
     */
    Occurrence.prototype.symbolRoles = 0;

    /**
     * Occurrence enclosingRange.
     * @member {Array.<number>} enclosingRange
     * @memberof Occurrence
     * @instance
     */
    Occurrence.prototype.enclosingRange = $util.emptyArray;

    /**
     * Encodes the specified Occurrence message. Does not implicitly {@link Occurrence.verify|verify} messages.
     * @function encode
     * @memberof Occurrence
     * @static
     * @param {Occurrence.$Properties} message Occurrence message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Occurrence.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.range != null && message.range.length)
            writer.uint32(/* id 1, wireType 2 =*/10).int32s(message.range);
        if (message.symbol != null && $Object.hasOwnProperty.call(message, "symbol") && message.symbol !== "")
            writer.uint32(/* id 2, wireType 2 =*/18).string(message.symbol);
        if (message.symbolRoles != null && $Object.hasOwnProperty.call(message, "symbolRoles") && message.symbolRoles !== 0)
            writer.uint32(/* id 3, wireType 0 =*/24).int32(message.symbolRoles);
        if (message.enclosingRange != null && message.enclosingRange.length)
            writer.uint32(/* id 7, wireType 2 =*/58).int32s(message.enclosingRange);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    return Occurrence;
})();

/**
 * SymbolRole enum.
 * @name SymbolRole
 * @enum {number}
 * @property {number} UnspecifiedSymbolRole=0 UnspecifiedSymbolRole value
 * @property {number} Definition=1 Definition value
 * @property {number} Import=2 Import value
 * @property {number} WriteAccess=4 WriteAccess value
 * @property {number} ReadAccess=8 ReadAccess value
 * @property {number} Test=32 Test value
 * @property {number} ForwardDefinition=64 ForwardDefinition value
 */
export const SymbolRole = $root.SymbolRole = (() => {
    const valuesById = $Object.create(null), values = $Object.create(valuesById);
    values[valuesById[0] = "UnspecifiedSymbolRole"] = 0;
    values[valuesById[1] = "Definition"] = 1;
    values[valuesById[2] = "Import"] = 2;
    values[valuesById[4] = "WriteAccess"] = 4;
    values[valuesById[8] = "ReadAccess"] = 8;
    values[valuesById[32] = "Test"] = 32;
    values[valuesById[64] = "ForwardDefinition"] = 64;
    return values;
})();

export const SymbolInformation = $root.SymbolInformation = (() => {

    /**
     * Properties of a SymbolInformation.
     * @typedef {Object} SymbolInformation.$Properties
     * @property {string|null} [symbol] SymbolInformation symbol
     * @property {Array.<string>|null} [documentation] SymbolInformation documentation
     * @property {Array.<Relationship.$Properties>|null} [relationships] SymbolInformation relationships
     * @property {Kind|null} [kind] SymbolInformation kind
     * @property {string|null} [displayName] SymbolInformation displayName
     * @property {Document.$Properties|null} [signatureDocumentation] SymbolInformation signatureDocumentation
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a SymbolInformation.
     * @exports ISymbolInformation
     * @interface ISymbolInformation
     * @augments SymbolInformation.$Properties
     * @deprecated Use SymbolInformation.$Properties instead.
     */

    /**
     * Shape of a SymbolInformation.
     * @typedef {SymbolInformation.$Properties} SymbolInformation.$Shape
     */

    /**
     * Constructs a new SymbolInformation.
     * @exports SymbolInformation
     * @classdesc Represents a SymbolInformation.
     * @constructor
     * @param {SymbolInformation.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const SymbolInformation = function (properties) {
        this.documentation = [];
        this.relationships = [];
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * SymbolInformation symbol.
     * @member {string} symbol
     * @memberof SymbolInformation
     * @instance
     */
    SymbolInformation.prototype.symbol = "";

    /**
     * SymbolInformation documentation.
     * @member {Array.<string>} documentation
     * @memberof SymbolInformation
     * @instance
     */
    SymbolInformation.prototype.documentation = $util.emptyArray;

    /**
     * SymbolInformation relationships.
     * @member {Array.<Relationship.$Properties>} relationships
     * @memberof SymbolInformation
     * @instance
     */
    SymbolInformation.prototype.relationships = $util.emptyArray;

    /**
     * SymbolInformation kind.
     * @member {Kind} kind
     * @memberof SymbolInformation
     * @instance
     */
    SymbolInformation.prototype.kind = 0;

    /**
     * SymbolInformation displayName.
     * @member {string} displayName
     * @memberof SymbolInformation
     * @instance
     */
    SymbolInformation.prototype.displayName = "";

    /**
     * SymbolInformation signatureDocumentation.
     * @member {Document.$Properties|null|undefined} signatureDocumentation
     * @memberof SymbolInformation
     * @instance
     */
    SymbolInformation.prototype.signatureDocumentation = null;

    /**
     * Encodes the specified SymbolInformation message. Does not implicitly {@link SymbolInformation.verify|verify} messages.
     * @function encode
     * @memberof SymbolInformation
     * @static
     * @param {SymbolInformation.$Properties} message SymbolInformation message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    SymbolInformation.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.symbol != null && $Object.hasOwnProperty.call(message, "symbol") && message.symbol !== "")
            writer.uint32(/* id 1, wireType 2 =*/10).string(message.symbol);
        if (message.documentation != null && message.documentation.length)
            for (let i = 0; i < message.documentation.length; ++i)
                writer.uint32(/* id 3, wireType 2 =*/26).string(message.documentation[i]);
        if (message.relationships != null && message.relationships.length)
            for (let i = 0; i < message.relationships.length; ++i)
                $root.Relationship.encode(message.relationships[i], writer.uint32(/* id 4, wireType 2 =*/34).fork(), _depth + 1).ldelim();
        if (message.kind != null && $Object.hasOwnProperty.call(message, "kind") && message.kind !== 0)
            writer.uint32(/* id 5, wireType 0 =*/40).int32(message.kind);
        if (message.displayName != null && $Object.hasOwnProperty.call(message, "displayName") && message.displayName !== "")
            writer.uint32(/* id 6, wireType 2 =*/50).string(message.displayName);
        if (message.signatureDocumentation != null && $Object.hasOwnProperty.call(message, "signatureDocumentation"))
            $root.Document.encode(message.signatureDocumentation, writer.uint32(/* id 7, wireType 2 =*/58).fork(), _depth + 1).ldelim();
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    return SymbolInformation;
})();

export const Relationship = $root.Relationship = (() => {

    /**
     * Properties of a Relationship.
     * @typedef {Object} Relationship.$Properties
     * @property {string|null} [symbol] Relationship symbol
     * @property {boolean|null} [isReference] Relationship isReference
     * @property {boolean|null} [isImplementation] Relationship isImplementation
     * @property {boolean|null} [isDefinition] Relationship isDefinition
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a Relationship.
     * @exports IRelationship
     * @interface IRelationship
     * @augments Relationship.$Properties
     * @deprecated Use Relationship.$Properties instead.
     */

    /**
     * Shape of a Relationship.
     * @typedef {Relationship.$Properties} Relationship.$Shape
     */

    /**
     * Constructs a new Relationship.
     * @exports Relationship
     * @classdesc Represents a Relationship.
     * @constructor
     * @param {Relationship.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Relationship = function (properties) {
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Relationship symbol.
     * @member {string} symbol
     * @memberof Relationship
     * @instance
     */
    Relationship.prototype.symbol = "";

    /**
     * Relationship isReference.
     * @member {boolean} isReference
     * @memberof Relationship
     * @instance
     */
    Relationship.prototype.isReference = false;

    /**
     * Relationship isImplementation.
     * @member {boolean} isImplementation
     * @memberof Relationship
     * @instance
     */
    Relationship.prototype.isImplementation = false;

    /**
     * Relationship isDefinition.
     * @member {boolean} isDefinition
     * @memberof Relationship
     * @instance
     */
    Relationship.prototype.isDefinition = false;

    /**
     * Encodes the specified Relationship message. Does not implicitly {@link Relationship.verify|verify} messages.
     * @function encode
     * @memberof Relationship
     * @static
     * @param {Relationship.$Properties} message Relationship message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Relationship.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.symbol != null && $Object.hasOwnProperty.call(message, "symbol") && message.symbol !== "")
            writer.uint32(/* id 1, wireType 2 =*/10).string(message.symbol);
        if (message.isReference != null && $Object.hasOwnProperty.call(message, "isReference") && message.isReference !== false)
            writer.uint32(/* id 2, wireType 0 =*/16).bool(message.isReference);
        if (message.isImplementation != null && $Object.hasOwnProperty.call(message, "isImplementation") && message.isImplementation !== false)
            writer.uint32(/* id 3, wireType 0 =*/24).bool(message.isImplementation);
        if (message.isDefinition != null && $Object.hasOwnProperty.call(message, "isDefinition") && message.isDefinition !== false)
            writer.uint32(/* id 5, wireType 0 =*/40).bool(message.isDefinition);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    return Relationship;
})();

/**
 * Kind enum.
 * @name Kind
 * @enum {number}
 * @property {number} UnspecifiedKind=0 UnspecifiedKind value
 * @property {number} AssociatedType=3 AssociatedType value
 * @property {number} Class=7 Class value
 * @property {number} Constructor=9 Constructor value
 * @property {number} Enum=11 Enum value
 * @property {number} EnumMember=12 EnumMember value
 * @property {number} Field=15 Field value
 * @property {number} Function=17 Function value
 * @property {number} Macro=25 Macro value
 * @property {number} Method=26 Method value
 * @property {number} Module=29 Module value
 * @property {number} Namespace=30 Namespace value
 * @property {number} Operator=34 Operator value
 * @property {number} Parameter=37 Parameter value
 * @property {number} Property=41 Property value
 * @property {number} Protocol=42 Protocol value
 * @property {number} Subscript=47 Subscript value
 * @property {number} Struct=49 Struct value
 * @property {number} TypeAlias=55 TypeAlias value
 * @property {number} TypeParameter=58 TypeParameter value
 * @property {number} Union=59 Union value
 * @property {number} Variable=61 Variable value
 * @property {number} StaticMethod=80 StaticMethod value
 * @property {number} StaticProperty=81 StaticProperty value
 */
export const Kind = $root.Kind = (() => {
    const valuesById = $Object.create(null), values = $Object.create(valuesById);
    values[valuesById[0] = "UnspecifiedKind"] = 0;
    values[valuesById[3] = "AssociatedType"] = 3;
    values[valuesById[7] = "Class"] = 7;
    values[valuesById[9] = "Constructor"] = 9;
    values[valuesById[11] = "Enum"] = 11;
    values[valuesById[12] = "EnumMember"] = 12;
    values[valuesById[15] = "Field"] = 15;
    values[valuesById[17] = "Function"] = 17;
    values[valuesById[25] = "Macro"] = 25;
    values[valuesById[26] = "Method"] = 26;
    values[valuesById[29] = "Module"] = 29;
    values[valuesById[30] = "Namespace"] = 30;
    values[valuesById[34] = "Operator"] = 34;
    values[valuesById[37] = "Parameter"] = 37;
    values[valuesById[41] = "Property"] = 41;
    values[valuesById[42] = "Protocol"] = 42;
    values[valuesById[47] = "Subscript"] = 47;
    values[valuesById[49] = "Struct"] = 49;
    values[valuesById[55] = "TypeAlias"] = 55;
    values[valuesById[58] = "TypeParameter"] = 58;
    values[valuesById[59] = "Union"] = 59;
    values[valuesById[61] = "Variable"] = 61;
    values[valuesById[80] = "StaticMethod"] = 80;
    values[valuesById[81] = "StaticProperty"] = 81;
    return values;
})();

export {
  $root as default
};
