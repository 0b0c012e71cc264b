/*eslint-disable block-scoped-var, id-length, no-control-regex, no-magic-numbers, no-mixed-operators, no-prototype-builtins, no-redeclare, no-shadow, no-var, sort-vars, default-case, jsdoc/require-param*/
import $protobuf from "protobufjs/minimal.js";

// Common aliases
const $Reader = $protobuf.Reader, $Writer = $protobuf.Writer, $util = $protobuf.util;
const $Object = $util.global.Object, $undefined = $util.global.undefined, $Error = $util.global.Error, $RangeError = $util.global.RangeError;

// Exported root namespace
const $root = $protobuf.roots["swiftdex"] || ($protobuf.roots["swiftdex"] = {});

export const Record = $root.Record = (() => {

    /**
     * Properties of a Record.
     * @typedef {Object} Record.$Properties
     * @property {string|null} [path] Record path
     * @property {string|null} [module] Record module
     * @property {Uint8Array|null} [symbols] Record symbols
     * @property {Uint8Array|null} [symbolEnds] Record symbolEnds
     * @property {Uint8Array|null} [annotations] Record annotations
     * @property {string|null} [scopes] Record scopes
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a Record.
     * @exports IRecord
     * @interface IRecord
     * @augments Record.$Properties
     * @deprecated Use Record.$Properties instead.
     */

    /**
     * Shape of a Record.
     * @typedef {Record.$Properties} Record.$Shape
     */

    /**
     * Constructs a new Record.
     * @exports Record
     * @classdesc Represents a Record.
     * @constructor
     * @param {Record.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Record = function (properties) {
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Record path.
     * @member {string} path
     * @memberof Record
     * @instance
     */
    Record.prototype.path = "";

    /**
     * Record module.
     * @member {string} module
     * @memberof Record
     * @instance
     */
    Record.prototype.module = "";

    /**
     * Record symbols.
     * @member {Uint8Array} symbols
     * @memberof Record
     * @instance
     */
    Record.prototype.symbols = $util.newBuffer([]);

    /**
     * Record symbolEnds.
     * @member {Uint8Array} symbolEnds
     * @memberof Record
     * @instance
     */
    Record.prototype.symbolEnds = $util.newBuffer([]);

    /**
     * Record annotations.
     * @member {Uint8Array} annotations
     * @memberof Record
     * @instance
     */
    Record.prototype.annotations = $util.newBuffer([]);

    /**
     * Record scopes.
     * @member {string} scopes
     * @memberof Record
     * @instance
     */
    Record.prototype.scopes = "";

    /**
     * Encodes the specified Record message. Does not implicitly {@link Record.verify|verify} messages.
     * @function encode
     * @memberof Record
     * @static
     * @param {Record.$Properties} message Record message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Record.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.path != null && $Object.hasOwnProperty.call(message, "path") && message.path !== "")
            writer.uint32(/* id 1, wireType 2 =*/10).string(message.path);
        if (message.module != null && $Object.hasOwnProperty.call(message, "module") && message.module !== "")
            writer.uint32(/* id 2, wireType 2 =*/18).string(message.module);
        if (message.symbols != null && $Object.hasOwnProperty.call(message, "symbols") && message.symbols.length)
            writer.uint32(/* id 3, wireType 2 =*/26).bytes(message.symbols);
        if (message.symbolEnds != null && $Object.hasOwnProperty.call(message, "symbolEnds") && message.symbolEnds.length)
            writer.uint32(/* id 4, wireType 2 =*/34).bytes(message.symbolEnds);
        if (message.annotations != null && $Object.hasOwnProperty.call(message, "annotations") && message.annotations.length)
            writer.uint32(/* id 5, wireType 2 =*/42).bytes(message.annotations);
        if (message.scopes != null && $Object.hasOwnProperty.call(message, "scopes") && message.scopes !== "")
            writer.uint32(/* id 6, wireType 2 =*/50).string(message.scopes);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    /**
     * Decodes a Record message from the specified reader or buffer.
     * @function decode
     * @memberof Record
     * @static
     * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
     * @param {number} [length] Message length if known beforehand
     * @returns {Record & Record.$Shape} Record
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    Record.decode = function (reader, length, _end, _depth, _target) {
        if (!(reader instanceof $Reader))
            reader = $Reader.create(reader);
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $Reader.recursionLimit)
            throw $Error("max depth exceeded");
        let end, message, value;
        if (length === $undefined)
            end = reader.len;
        else {
            end = reader.pos + length;
            if (end > reader.len)
                throw $RangeError("index out of range");
            length = reader.len;
            reader.len = end;
        }
        message = _target || new $root.Record();
        while (reader.pos < end) {
            let start = reader.pos;
            let tag = reader.tag();
            if (tag === _end) {
                _end = $undefined;
                break;
            }
            let wireType = tag & 7;
            switch (tag >>>= 3) {
            case 1: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.path = value;
                    else
                        delete message.path;
                    continue;
                }
            case 2: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.module = value;
                    else
                        delete message.module;
                    continue;
                }
            case 3: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.bytes()).length)
                        message.symbols = value;
                    else
                        delete message.symbols;
                    continue;
                }
            case 4: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.bytes()).length)
                        message.symbolEnds = value;
                    else
                        delete message.symbolEnds;
                    continue;
                }
            case 5: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.bytes()).length)
                        message.annotations = value;
                    else
                        delete message.annotations;
                    continue;
                }
            case 6: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.scopes = value;
                    else
                        delete message.scopes;
                    continue;
                }
            }
            reader.skipType(wireType, _depth, tag);
            if (!reader.discardUnknown) {
                $util.makeProp(message, "$unknowns", false);
                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
            }
        }
        if (length !== $undefined) {
            if (reader.pos !== end)
                throw $RangeError("index out of range");
            reader.len = length;
        }
        if (_end !== $undefined)
            throw $Error("missing end group");
        return message;
    };

    return Record;
})();

export const Symbol = $root.Symbol = (() => {

    /**
     * Properties of a Symbol.
     * @typedef {Object} Symbol.$Properties
     * @property {string|null} [usr] Symbol usr
     * @property {number|null} [usrShared] Symbol usrShared
     * @property {number|null} [usrSource] Symbol usrSource
     * @property {string|null} [name] Symbol name
     * @property {number|null} [kind] Symbol kind
     * @property {number|null} [subkind] Symbol subkind
     * @property {number|null} [properties] Symbol properties
     * @property {number|null} [module] Symbol module
     * @property {number|null} [container] Symbol container
     * @property {Array.<number>|null} [occurrences] Symbol occurrences
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a Symbol.
     * @exports ISymbol
     * @interface ISymbol
     * @augments Symbol.$Properties
     * @deprecated Use Symbol.$Properties instead.
     */

    /**
     * Shape of a Symbol.
     * @typedef {Symbol.$Properties} Symbol.$Shape
     */

    /**
     * Constructs a new Symbol.
     * @exports Symbol
     * @classdesc Represents a Symbol.
     * @constructor
     * @param {Symbol.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Symbol = function (properties) {
        this.occurrences = [];
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Symbol usr.
     * @member {string} usr
     * @memberof Symbol
     * @instance
     */
    Symbol.prototype.usr = "";

    /**
     * Symbol usrShared.
     * @member {number} usrShared
     * @memberof Symbol
     * @instance
     */
    Symbol.prototype.usrShared = 0;

    /**
     * Symbol usrSource.
     * @member {number} usrSource
     * @memberof Symbol
     * @instance
     */
    Symbol.prototype.usrSource = 0;

    /**
     * Symbol name.
     * @member {string} name
     * @memberof Symbol
     * @instance
     */
    Symbol.prototype.name = "";

    /**
     * Symbol kind.
     * @member {number} kind
     * @memberof Symbol
     * @instance
     */
    Symbol.prototype.kind = 0;

    /**
     * Symbol subkind.
     * @member {number} subkind
     * @memberof Symbol
     * @instance
     */
    Symbol.prototype.subkind = 0;

    /**
     * Symbol properties.
     * @member {number} properties
     * @memberof Symbol
     * @instance
     */
    Symbol.prototype.properties = 0;

    /**
     * Symbol module.
     * @member {number} module
     * @memberof Symbol
     * @instance
     */
    Symbol.prototype.module = 0;

    /**
     * Symbol container.
     * @member {number} container
     * @memberof Symbol
     * @instance
     */
    Symbol.prototype.container = 0;

    /**
     * Symbol occurrences.
     * @member {Array.<number>} occurrences
     * @memberof Symbol
     * @instance
     */
    Symbol.prototype.occurrences = $util.emptyArray;

    /**
     * Encodes the specified Symbol message. Does not implicitly {@link Symbol.verify|verify} messages.
     * @function encode
     * @memberof Symbol
     * @static
     * @param {Symbol.$Properties} message Symbol message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Symbol.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.usr != null && $Object.hasOwnProperty.call(message, "usr") && message.usr !== "")
            writer.uint32(/* id 1, wireType 2 =*/10).string(message.usr);
        if (message.name != null && $Object.hasOwnProperty.call(message, "name") && message.name !== "")
            writer.uint32(/* id 2, wireType 2 =*/18).string(message.name);
        if (message.kind != null && $Object.hasOwnProperty.call(message, "kind") && message.kind !== 0)
            writer.uint32(/* id 3, wireType 0 =*/24).uint32(message.kind);
        if (message.subkind != null && $Object.hasOwnProperty.call(message, "subkind") && message.subkind !== 0)
            writer.uint32(/* id 4, wireType 0 =*/32).uint32(message.subkind);
        if (message.properties != null && $Object.hasOwnProperty.call(message, "properties") && message.properties !== 0)
            writer.uint32(/* id 5, wireType 0 =*/40).uint32(message.properties);
        if (message.module != null && $Object.hasOwnProperty.call(message, "module") && message.module !== 0)
            writer.uint32(/* id 6, wireType 0 =*/48).uint32(message.module);
        if (message.container != null && $Object.hasOwnProperty.call(message, "container") && message.container !== 0)
            writer.uint32(/* id 7, wireType 0 =*/56).uint32(message.container);
        if (message.occurrences != null && message.occurrences.length)
            writer.uint32(/* id 8, wireType 2 =*/66).uint32s(message.occurrences);
        if (message.usrShared != null && $Object.hasOwnProperty.call(message, "usrShared") && message.usrShared !== 0)
            writer.uint32(/* id 9, wireType 0 =*/72).uint32(message.usrShared);
        if (message.usrSource != null && $Object.hasOwnProperty.call(message, "usrSource") && message.usrSource !== 0)
            writer.uint32(/* id 10, wireType 0 =*/80).uint32(message.usrSource);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    /**
     * Decodes a Symbol message from the specified reader or buffer.
     * @function decode
     * @memberof Symbol
     * @static
     * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
     * @param {number} [length] Message length if known beforehand
     * @returns {Symbol & Symbol.$Shape} Symbol
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    Symbol.decode = function (reader, length, _end, _depth, _target) {
        if (!(reader instanceof $Reader))
            reader = $Reader.create(reader);
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $Reader.recursionLimit)
            throw $Error("max depth exceeded");
        let end, message, value;
        if (length === $undefined)
            end = reader.len;
        else {
            end = reader.pos + length;
            if (end > reader.len)
                throw $RangeError("index out of range");
            length = reader.len;
            reader.len = end;
        }
        message = _target || new $root.Symbol();
        while (reader.pos < end) {
            let start = reader.pos;
            let tag = reader.tag();
            if (tag === _end) {
                _end = $undefined;
                break;
            }
            let wireType = tag & 7;
            switch (tag >>>= 3) {
            case 1: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.usr = value;
                    else
                        delete message.usr;
                    continue;
                }
            case 9: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.usrShared = value;
                    else
                        delete message.usrShared;
                    continue;
                }
            case 10: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.usrSource = value;
                    else
                        delete message.usrSource;
                    continue;
                }
            case 2: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.name = value;
                    else
                        delete message.name;
                    continue;
                }
            case 3: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.kind = value;
                    else
                        delete message.kind;
                    continue;
                }
            case 4: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.subkind = value;
                    else
                        delete message.subkind;
                    continue;
                }
            case 5: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.properties = value;
                    else
                        delete message.properties;
                    continue;
                }
            case 6: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.module = value;
                    else
                        delete message.module;
                    continue;
                }
            case 7: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.container = value;
                    else
                        delete message.container;
                    continue;
                }
            case 8: {
                    if (wireType === 2) {
                        if (!(message.occurrences && message.occurrences.length))
                            message.occurrences = [];
                        reader.uint32s(message.occurrences);
                        continue;
                    }
                    if (wireType !== 0)
                        break;
                    if (!(message.occurrences && message.occurrences.length))
                        message.occurrences = [];
                    message.occurrences.push(reader.uint32());
                    continue;
                }
            }
            reader.skipType(wireType, _depth, tag);
            if (!reader.discardUnknown) {
                $util.makeProp(message, "$unknowns", false);
                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
            }
        }
        if (length !== $undefined) {
            if (reader.pos !== end)
                throw $RangeError("index out of range");
            reader.len = length;
        }
        if (_end !== $undefined)
            throw $Error("missing end group");
        return message;
    };

    return Symbol;
})();

export const Annotations = $root.Annotations = (() => {

    /**
     * Properties of an Annotations.
     * @typedef {Object} Annotations.$Properties
     * @property {Array.<Link.$Properties>|null} [links] Annotations links
     * @property {Array.<Problem.$Properties>|null} [problems] Annotations problems
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of an Annotations.
     * @exports IAnnotations
     * @interface IAnnotations
     * @augments Annotations.$Properties
     * @deprecated Use Annotations.$Properties instead.
     */

    /**
     * Shape of an Annotations.
     * @typedef {Annotations.$Properties} Annotations.$Shape
     */

    /**
     * Constructs a new Annotations.
     * @exports Annotations
     * @classdesc Represents an Annotations.
     * @constructor
     * @param {Annotations.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Annotations = function (properties) {
        this.links = [];
        this.problems = [];
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Annotations links.
     * @member {Array.<Link.$Properties>} links
     * @memberof Annotations
     * @instance
     */
    Annotations.prototype.links = $util.emptyArray;

    /**
     * Annotations problems.
     * @member {Array.<Problem.$Properties>} problems
     * @memberof Annotations
     * @instance
     */
    Annotations.prototype.problems = $util.emptyArray;

    /**
     * Encodes the specified Annotations message. Does not implicitly {@link Annotations.verify|verify} messages.
     * @function encode
     * @memberof Annotations
     * @static
     * @param {Annotations.$Properties} message Annotations message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Annotations.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.links != null && message.links.length)
            for (let i = 0; i < message.links.length; ++i)
                $root.Link.encode(message.links[i], writer.uint32(/* id 1, wireType 2 =*/10).fork(), _depth + 1).ldelim();
        if (message.problems != null && message.problems.length)
            for (let i = 0; i < message.problems.length; ++i)
                $root.Problem.encode(message.problems[i], writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    /**
     * Decodes an Annotations message from the specified reader or buffer.
     * @function decode
     * @memberof Annotations
     * @static
     * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
     * @param {number} [length] Message length if known beforehand
     * @returns {Annotations & Annotations.$Shape} Annotations
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    Annotations.decode = function (reader, length, _end, _depth, _target) {
        if (!(reader instanceof $Reader))
            reader = $Reader.create(reader);
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $Reader.recursionLimit)
            throw $Error("max depth exceeded");
        let end, message;
        if (length === $undefined)
            end = reader.len;
        else {
            end = reader.pos + length;
            if (end > reader.len)
                throw $RangeError("index out of range");
            length = reader.len;
            reader.len = end;
        }
        message = _target || new $root.Annotations();
        while (reader.pos < end) {
            let start = reader.pos;
            let tag = reader.tag();
            if (tag === _end) {
                _end = $undefined;
                break;
            }
            let wireType = tag & 7;
            switch (tag >>>= 3) {
            case 1: {
                    if (wireType !== 2)
                        break;
                    if (!(message.links && message.links.length))
                        message.links = [];
                    message.links.push($root.Link.decode(reader, reader.size(), $undefined, _depth + 1));
                    continue;
                }
            case 2: {
                    if (wireType !== 2)
                        break;
                    if (!(message.problems && message.problems.length))
                        message.problems = [];
                    message.problems.push($root.Problem.decode(reader, reader.size(), $undefined, _depth + 1));
                    continue;
                }
            }
            reader.skipType(wireType, _depth, tag);
            if (!reader.discardUnknown) {
                $util.makeProp(message, "$unknowns", false);
                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
            }
        }
        if (length !== $undefined) {
            if (reader.pos !== end)
                throw $RangeError("index out of range");
            reader.len = length;
        }
        if (_end !== $undefined)
            throw $Error("missing end group");
        return message;
    };

    return Annotations;
})();

export const Link = $root.Link = (() => {

    /**
     * Properties of a Link.
     * @typedef {Object} Link.$Properties
     * @property {number|null} [kind] Link kind
     * @property {number|null} [from] Link from
     * @property {number|null} [to] Link to
     * @property {number|null} [line] Link line
     * @property {number|null} [column] Link column
     * @property {number|null} [extension] Link extension
     * @property {string|null} [conditions] Link conditions
     * @property {boolean|null} [inactive] Link inactive
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a Link.
     * @exports ILink
     * @interface ILink
     * @augments Link.$Properties
     * @deprecated Use Link.$Properties instead.
     */

    /**
     * Shape of a Link.
     * @typedef {Link.$Properties} Link.$Shape
     */

    /**
     * Constructs a new Link.
     * @exports Link
     * @classdesc Represents a Link.
     * @constructor
     * @param {Link.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Link = function (properties) {
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Link kind.
     * @member {number} kind
     * @memberof Link
     * @instance
     */
    Link.prototype.kind = 0;

    /**
     * Link from.
     * @member {number} from
     * @memberof Link
     * @instance
     */
    Link.prototype.from = 0;

    /**
     * Link to.
     * @member {number} to
     * @memberof Link
     * @instance
     */
    Link.prototype.to = 0;

    /**
     * Link line.
     * @member {number} line
     * @memberof Link
     * @instance
     */
    Link.prototype.line = 0;

    /**
     * Link column.
     * @member {number} column
     * @memberof Link
     * @instance
     */
    Link.prototype.column = 0;

    /**
     * Link extension.
     * @member {number} extension
     * @memberof Link
     * @instance
     */
    Link.prototype.extension = 0;

    /**
     * Link conditions.
     * @member {string} conditions
     * @memberof Link
     * @instance
     */
    Link.prototype.conditions = "";

    /**
     * Link inactive.
     * @member {boolean} inactive
     * @memberof Link
     * @instance
     */
    Link.prototype.inactive = false;

    /**
     * Encodes the specified Link message. Does not implicitly {@link Link.verify|verify} messages.
     * @function encode
     * @memberof Link
     * @static
     * @param {Link.$Properties} message Link message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Link.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.kind != null && $Object.hasOwnProperty.call(message, "kind") && message.kind !== 0)
            writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.kind);
        if (message.from != null && $Object.hasOwnProperty.call(message, "from") && message.from !== 0)
            writer.uint32(/* id 2, wireType 0 =*/16).uint32(message.from);
        if (message.to != null && $Object.hasOwnProperty.call(message, "to") && message.to !== 0)
            writer.uint32(/* id 3, wireType 0 =*/24).uint32(message.to);
        if (message.line != null && $Object.hasOwnProperty.call(message, "line") && message.line !== 0)
            writer.uint32(/* id 4, wireType 0 =*/32).uint32(message.line);
        if (message.column != null && $Object.hasOwnProperty.call(message, "column") && message.column !== 0)
            writer.uint32(/* id 5, wireType 0 =*/40).uint32(message.column);
        if (message.extension != null && $Object.hasOwnProperty.call(message, "extension") && message.extension !== 0)
            writer.uint32(/* id 6, wireType 0 =*/48).uint32(message.extension);
        if (message.conditions != null && $Object.hasOwnProperty.call(message, "conditions") && message.conditions !== "")
            writer.uint32(/* id 7, wireType 2 =*/58).string(message.conditions);
        if (message.inactive != null && $Object.hasOwnProperty.call(message, "inactive") && message.inactive !== false)
            writer.uint32(/* id 8, wireType 0 =*/64).bool(message.inactive);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    /**
     * Decodes a Link message from the specified reader or buffer.
     * @function decode
     * @memberof Link
     * @static
     * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
     * @param {number} [length] Message length if known beforehand
     * @returns {Link & Link.$Shape} Link
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    Link.decode = function (reader, length, _end, _depth, _target) {
        if (!(reader instanceof $Reader))
            reader = $Reader.create(reader);
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $Reader.recursionLimit)
            throw $Error("max depth exceeded");
        let end, message, value;
        if (length === $undefined)
            end = reader.len;
        else {
            end = reader.pos + length;
            if (end > reader.len)
                throw $RangeError("index out of range");
            length = reader.len;
            reader.len = end;
        }
        message = _target || new $root.Link();
        while (reader.pos < end) {
            let start = reader.pos;
            let tag = reader.tag();
            if (tag === _end) {
                _end = $undefined;
                break;
            }
            let wireType = tag & 7;
            switch (tag >>>= 3) {
            case 1: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.kind = value;
                    else
                        delete message.kind;
                    continue;
                }
            case 2: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.from = value;
                    else
                        delete message.from;
                    continue;
                }
            case 3: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.to = value;
                    else
                        delete message.to;
                    continue;
                }
            case 4: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.line = value;
                    else
                        delete message.line;
                    continue;
                }
            case 5: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.column = value;
                    else
                        delete message.column;
                    continue;
                }
            case 6: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.extension = value;
                    else
                        delete message.extension;
                    continue;
                }
            case 7: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.conditions = value;
                    else
                        delete message.conditions;
                    continue;
                }
            case 8: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.bool())
                        message.inactive = value;
                    else
                        delete message.inactive;
                    continue;
                }
            }
            reader.skipType(wireType, _depth, tag);
            if (!reader.discardUnknown) {
                $util.makeProp(message, "$unknowns", false);
                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
            }
        }
        if (length !== $undefined) {
            if (reader.pos !== end)
                throw $RangeError("index out of range");
            reader.len = length;
        }
        if (_end !== $undefined)
            throw $Error("missing end group");
        return message;
    };

    return Link;
})();

export const Problem = $root.Problem = (() => {

    /**
     * Properties of a Problem.
     * @typedef {Object} Problem.$Properties
     * @property {string|null} [kind] Problem kind
     * @property {number|null} [line] Problem line
     * @property {number|null} [column] Problem column
     * @property {string|null} [message] Problem message
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a Problem.
     * @exports IProblem
     * @interface IProblem
     * @augments Problem.$Properties
     * @deprecated Use Problem.$Properties instead.
     */

    /**
     * Shape of a Problem.
     * @typedef {Problem.$Properties} Problem.$Shape
     */

    /**
     * Constructs a new Problem.
     * @exports Problem
     * @classdesc Represents a Problem.
     * @constructor
     * @param {Problem.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Problem = function (properties) {
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Problem kind.
     * @member {string} kind
     * @memberof Problem
     * @instance
     */
    Problem.prototype.kind = "";

    /**
     * Problem line.
     * @member {number} line
     * @memberof Problem
     * @instance
     */
    Problem.prototype.line = 0;

    /**
     * Problem column.
     * @member {number} column
     * @memberof Problem
     * @instance
     */
    Problem.prototype.column = 0;

    /**
     * Problem message.
     * @member {string} message
     * @memberof Problem
     * @instance
     */
    Problem.prototype.message = "";

    /**
     * Encodes the specified Problem message. Does not implicitly {@link Problem.verify|verify} messages.
     * @function encode
     * @memberof Problem
     * @static
     * @param {Problem.$Properties} message Problem message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Problem.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.kind != null && $Object.hasOwnProperty.call(message, "kind") && message.kind !== "")
            writer.uint32(/* id 1, wireType 2 =*/10).string(message.kind);
        if (message.line != null && $Object.hasOwnProperty.call(message, "line") && message.line !== 0)
            writer.uint32(/* id 2, wireType 0 =*/16).uint32(message.line);
        if (message.column != null && $Object.hasOwnProperty.call(message, "column") && message.column !== 0)
            writer.uint32(/* id 3, wireType 0 =*/24).uint32(message.column);
        if (message.message != null && $Object.hasOwnProperty.call(message, "message") && message.message !== "")
            writer.uint32(/* id 4, wireType 2 =*/34).string(message.message);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    /**
     * Decodes a Problem message from the specified reader or buffer.
     * @function decode
     * @memberof Problem
     * @static
     * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
     * @param {number} [length] Message length if known beforehand
     * @returns {Problem & Problem.$Shape} Problem
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    Problem.decode = function (reader, length, _end, _depth, _target) {
        if (!(reader instanceof $Reader))
            reader = $Reader.create(reader);
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $Reader.recursionLimit)
            throw $Error("max depth exceeded");
        let end, message, value;
        if (length === $undefined)
            end = reader.len;
        else {
            end = reader.pos + length;
            if (end > reader.len)
                throw $RangeError("index out of range");
            length = reader.len;
            reader.len = end;
        }
        message = _target || new $root.Problem();
        while (reader.pos < end) {
            let start = reader.pos;
            let tag = reader.tag();
            if (tag === _end) {
                _end = $undefined;
                break;
            }
            let wireType = tag & 7;
            switch (tag >>>= 3) {
            case 1: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.kind = value;
                    else
                        delete message.kind;
                    continue;
                }
            case 2: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.line = value;
                    else
                        delete message.line;
                    continue;
                }
            case 3: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.column = value;
                    else
                        delete message.column;
                    continue;
                }
            case 4: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.message = value;
                    else
                        delete message.message;
                    continue;
                }
            }
            reader.skipType(wireType, _depth, tag);
            if (!reader.discardUnknown) {
                $util.makeProp(message, "$unknowns", false);
                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
            }
        }
        if (length !== $undefined) {
            if (reader.pos !== end)
                throw $RangeError("index out of range");
            reader.len = length;
        }
        if (_end !== $undefined)
            throw $Error("missing end group");
        return message;
    };

    return Problem;
})();

export const Unit = $root.Unit = (() => {

    /**
     * Properties of a Unit.
     * @typedef {Object} Unit.$Properties
     * @property {number|null} [number] Unit number
     * @property {string|null} [source] Unit source
     * @property {number|null} [occurrences] Unit occurrences
     * @property {number|null} [unresolved] Unit unresolved
     * @property {Array.<string>|null} [problemKinds] Unit problemKinds
     * @property {Array.<number>|null} [problemCounts] Unit problemCounts
     * @property {Array.<string>|null} [missingModules] Unit missingModules
     * @property {string|null} [origin] Unit origin
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a Unit.
     * @exports IUnit
     * @interface IUnit
     * @augments Unit.$Properties
     * @deprecated Use Unit.$Properties instead.
     */

    /**
     * Shape of a Unit.
     * @typedef {Unit.$Properties} Unit.$Shape
     */

    /**
     * Constructs a new Unit.
     * @exports Unit
     * @classdesc Represents a Unit.
     * @constructor
     * @param {Unit.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Unit = function (properties) {
        this.problemKinds = [];
        this.problemCounts = [];
        this.missingModules = [];
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Unit number.
     * @member {number} number
     * @memberof Unit
     * @instance
     */
    Unit.prototype.number = 0;

    /**
     * Unit source.
     * @member {string} source
     * @memberof Unit
     * @instance
     */
    Unit.prototype.source = "";

    /**
     * Unit occurrences.
     * @member {number} occurrences
     * @memberof Unit
     * @instance
     */
    Unit.prototype.occurrences = 0;

    /**
     * Unit unresolved.
     * @member {number} unresolved
     * @memberof Unit
     * @instance
     */
    Unit.prototype.unresolved = 0;

    /**
     * Unit problemKinds.
     * @member {Array.<string>} problemKinds
     * @memberof Unit
     * @instance
     */
    Unit.prototype.problemKinds = $util.emptyArray;

    /**
     * Unit problemCounts.
     * @member {Array.<number>} problemCounts
     * @memberof Unit
     * @instance
     */
    Unit.prototype.problemCounts = $util.emptyArray;

    /**
     * Unit missingModules.
     * @member {Array.<string>} missingModules
     * @memberof Unit
     * @instance
     */
    Unit.prototype.missingModules = $util.emptyArray;

    /**
     * Unit origin.
     * @member {string} origin
     * @memberof Unit
     * @instance
     */
    Unit.prototype.origin = "";

    /**
     * Encodes the specified Unit message. Does not implicitly {@link Unit.verify|verify} messages.
     * @function encode
     * @memberof Unit
     * @static
     * @param {Unit.$Properties} message Unit message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Unit.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.number != null && $Object.hasOwnProperty.call(message, "number") && message.number !== 0)
            writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.number);
        if (message.source != null && $Object.hasOwnProperty.call(message, "source") && message.source !== "")
            writer.uint32(/* id 2, wireType 2 =*/18).string(message.source);
        if (message.occurrences != null && $Object.hasOwnProperty.call(message, "occurrences") && message.occurrences !== 0)
            writer.uint32(/* id 3, wireType 0 =*/24).uint32(message.occurrences);
        if (message.unresolved != null && $Object.hasOwnProperty.call(message, "unresolved") && message.unresolved !== 0)
            writer.uint32(/* id 4, wireType 0 =*/32).uint32(message.unresolved);
        if (message.problemKinds != null && message.problemKinds.length)
            for (let i = 0; i < message.problemKinds.length; ++i)
                writer.uint32(/* id 5, wireType 2 =*/42).string(message.problemKinds[i]);
        if (message.problemCounts != null && message.problemCounts.length)
            writer.uint32(/* id 6, wireType 2 =*/50).uint32s(message.problemCounts);
        if (message.missingModules != null && message.missingModules.length)
            for (let i = 0; i < message.missingModules.length; ++i)
                writer.uint32(/* id 7, wireType 2 =*/58).string(message.missingModules[i]);
        if (message.origin != null && $Object.hasOwnProperty.call(message, "origin") && message.origin !== "")
            writer.uint32(/* id 8, wireType 2 =*/66).string(message.origin);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    /**
     * Decodes a Unit message from the specified reader or buffer.
     * @function decode
     * @memberof Unit
     * @static
     * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
     * @param {number} [length] Message length if known beforehand
     * @returns {Unit & Unit.$Shape} Unit
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    Unit.decode = function (reader, length, _end, _depth, _target) {
        if (!(reader instanceof $Reader))
            reader = $Reader.create(reader);
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $Reader.recursionLimit)
            throw $Error("max depth exceeded");
        let end, message, value;
        if (length === $undefined)
            end = reader.len;
        else {
            end = reader.pos + length;
            if (end > reader.len)
                throw $RangeError("index out of range");
            length = reader.len;
            reader.len = end;
        }
        message = _target || new $root.Unit();
        while (reader.pos < end) {
            let start = reader.pos;
            let tag = reader.tag();
            if (tag === _end) {
                _end = $undefined;
                break;
            }
            let wireType = tag & 7;
            switch (tag >>>= 3) {
            case 1: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.number = value;
                    else
                        delete message.number;
                    continue;
                }
            case 2: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.source = value;
                    else
                        delete message.source;
                    continue;
                }
            case 3: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.occurrences = value;
                    else
                        delete message.occurrences;
                    continue;
                }
            case 4: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.unresolved = value;
                    else
                        delete message.unresolved;
                    continue;
                }
            case 5: {
                    if (wireType !== 2)
                        break;
                    if (!(message.problemKinds && message.problemKinds.length))
                        message.problemKinds = [];
                    message.problemKinds.push(reader.stringVerify());
                    continue;
                }
            case 6: {
                    if (wireType === 2) {
                        if (!(message.problemCounts && message.problemCounts.length))
                            message.problemCounts = [];
                        reader.uint32s(message.problemCounts);
                        continue;
                    }
                    if (wireType !== 0)
                        break;
                    if (!(message.problemCounts && message.problemCounts.length))
                        message.problemCounts = [];
                    message.problemCounts.push(reader.uint32());
                    continue;
                }
            case 7: {
                    if (wireType !== 2)
                        break;
                    if (!(message.missingModules && message.missingModules.length))
                        message.missingModules = [];
                    message.missingModules.push(reader.stringVerify());
                    continue;
                }
            case 8: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.origin = value;
                    else
                        delete message.origin;
                    continue;
                }
            }
            reader.skipType(wireType, _depth, tag);
            if (!reader.discardUnknown) {
                $util.makeProp(message, "$unknowns", false);
                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
            }
        }
        if (length !== $undefined) {
            if (reader.pos !== end)
                throw $RangeError("index out of range");
            reader.len = length;
        }
        if (_end !== $undefined)
            throw $Error("missing end group");
        return message;
    };

    return Unit;
})();

export const Aliases = $root.Aliases = (() => {

    /**
     * Properties of an Aliases.
     * @typedef {Object} Aliases.$Properties
     * @property {Array.<string>|null} [own] Aliases own
     * @property {Array.<string>|null} [compiler] Aliases compiler
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of an Aliases.
     * @exports IAliases
     * @interface IAliases
     * @augments Aliases.$Properties
     * @deprecated Use Aliases.$Properties instead.
     */

    /**
     * Shape of an Aliases.
     * @typedef {Aliases.$Properties} Aliases.$Shape
     */

    /**
     * Constructs a new Aliases.
     * @exports Aliases
     * @classdesc Represents an Aliases.
     * @constructor
     * @param {Aliases.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Aliases = function (properties) {
        this.own = [];
        this.compiler = [];
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Aliases own.
     * @member {Array.<string>} own
     * @memberof Aliases
     * @instance
     */
    Aliases.prototype.own = $util.emptyArray;

    /**
     * Aliases compiler.
     * @member {Array.<string>} compiler
     * @memberof Aliases
     * @instance
     */
    Aliases.prototype.compiler = $util.emptyArray;

    /**
     * Encodes the specified Aliases message. Does not implicitly {@link Aliases.verify|verify} messages.
     * @function encode
     * @memberof Aliases
     * @static
     * @param {Aliases.$Properties} message Aliases message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Aliases.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.own != null && message.own.length)
            for (let i = 0; i < message.own.length; ++i)
                writer.uint32(/* id 1, wireType 2 =*/10).string(message.own[i]);
        if (message.compiler != null && message.compiler.length)
            for (let i = 0; i < message.compiler.length; ++i)
                writer.uint32(/* id 2, wireType 2 =*/18).string(message.compiler[i]);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    /**
     * Decodes an Aliases message from the specified reader or buffer.
     * @function decode
     * @memberof Aliases
     * @static
     * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
     * @param {number} [length] Message length if known beforehand
     * @returns {Aliases & Aliases.$Shape} Aliases
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    Aliases.decode = function (reader, length, _end, _depth, _target) {
        if (!(reader instanceof $Reader))
            reader = $Reader.create(reader);
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $Reader.recursionLimit)
            throw $Error("max depth exceeded");
        let end, message;
        if (length === $undefined)
            end = reader.len;
        else {
            end = reader.pos + length;
            if (end > reader.len)
                throw $RangeError("index out of range");
            length = reader.len;
            reader.len = end;
        }
        message = _target || new $root.Aliases();
        while (reader.pos < end) {
            let start = reader.pos;
            let tag = reader.tag();
            if (tag === _end) {
                _end = $undefined;
                break;
            }
            let wireType = tag & 7;
            switch (tag >>>= 3) {
            case 1: {
                    if (wireType !== 2)
                        break;
                    if (!(message.own && message.own.length))
                        message.own = [];
                    message.own.push(reader.stringVerify());
                    continue;
                }
            case 2: {
                    if (wireType !== 2)
                        break;
                    if (!(message.compiler && message.compiler.length))
                        message.compiler = [];
                    message.compiler.push(reader.stringVerify());
                    continue;
                }
            }
            reader.skipType(wireType, _depth, tag);
            if (!reader.discardUnknown) {
                $util.makeProp(message, "$unknowns", false);
                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
            }
        }
        if (length !== $undefined) {
            if (reader.pos !== end)
                throw $RangeError("index out of range");
            reader.len = length;
        }
        if (_end !== $undefined)
            throw $Error("missing end group");
        return message;
    };

    return Aliases;
})();

export const Counters = $root.Counters = (() => {

    /**
     * Properties of a Counters.
     * @typedef {Object} Counters.$Properties
     * @property {number|null} [units] Counters units
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a Counters.
     * @exports ICounters
     * @interface ICounters
     * @augments Counters.$Properties
     * @deprecated Use Counters.$Properties instead.
     */

    /**
     * Shape of a Counters.
     * @typedef {Counters.$Properties} Counters.$Shape
     */

    /**
     * Constructs a new Counters.
     * @exports Counters
     * @classdesc Represents a Counters.
     * @constructor
     * @param {Counters.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Counters = function (properties) {
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Counters units.
     * @member {number} units
     * @memberof Counters
     * @instance
     */
    Counters.prototype.units = 0;

    /**
     * Encodes the specified Counters message. Does not implicitly {@link Counters.verify|verify} messages.
     * @function encode
     * @memberof Counters
     * @static
     * @param {Counters.$Properties} message Counters message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Counters.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.units != null && $Object.hasOwnProperty.call(message, "units") && message.units !== 0)
            writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.units);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    /**
     * Decodes a Counters message from the specified reader or buffer.
     * @function decode
     * @memberof Counters
     * @static
     * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
     * @param {number} [length] Message length if known beforehand
     * @returns {Counters & Counters.$Shape} Counters
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    Counters.decode = function (reader, length, _end, _depth, _target) {
        if (!(reader instanceof $Reader))
            reader = $Reader.create(reader);
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $Reader.recursionLimit)
            throw $Error("max depth exceeded");
        let end, message, value;
        if (length === $undefined)
            end = reader.len;
        else {
            end = reader.pos + length;
            if (end > reader.len)
                throw $RangeError("index out of range");
            length = reader.len;
            reader.len = end;
        }
        message = _target || new $root.Counters();
        while (reader.pos < end) {
            let start = reader.pos;
            let tag = reader.tag();
            if (tag === _end) {
                _end = $undefined;
                break;
            }
            let wireType = tag & 7;
            switch (tag >>>= 3) {
            case 1: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.units = value;
                    else
                        delete message.units;
                    continue;
                }
            }
            reader.skipType(wireType, _depth, tag);
            if (!reader.discardUnknown) {
                $util.makeProp(message, "$unknowns", false);
                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
            }
        }
        if (length !== $undefined) {
            if (reader.pos !== end)
                throw $RangeError("index out of range");
            reader.len = length;
        }
        if (_end !== $undefined)
            throw $Error("missing end group");
        return message;
    };

    return Counters;
})();

export const Postings = $root.Postings = (() => {

    /**
     * Properties of a Postings.
     * @typedef {Object} Postings.$Properties
     * @property {Array.<number>|null} [hashes] Postings hashes
     * @property {Array.<number>|null} [units] Postings units
     * @property {Array.<number>|null} [symbols] Postings symbols
     * @property {Array.<number>|null} [masks] Postings masks
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a Postings.
     * @exports IPostings
     * @interface IPostings
     * @augments Postings.$Properties
     * @deprecated Use Postings.$Properties instead.
     */

    /**
     * Shape of a Postings.
     * @typedef {Postings.$Properties} Postings.$Shape
     */

    /**
     * Constructs a new Postings.
     * @exports Postings
     * @classdesc Represents a Postings.
     * @constructor
     * @param {Postings.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Postings = function (properties) {
        this.hashes = [];
        this.units = [];
        this.symbols = [];
        this.masks = [];
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Postings hashes.
     * @member {Array.<number>} hashes
     * @memberof Postings
     * @instance
     */
    Postings.prototype.hashes = $util.emptyArray;

    /**
     * Postings units.
     * @member {Array.<number>} units
     * @memberof Postings
     * @instance
     */
    Postings.prototype.units = $util.emptyArray;

    /**
     * Postings symbols.
     * @member {Array.<number>} symbols
     * @memberof Postings
     * @instance
     */
    Postings.prototype.symbols = $util.emptyArray;

    /**
     * Postings masks.
     * @member {Array.<number>} masks
     * @memberof Postings
     * @instance
     */
    Postings.prototype.masks = $util.emptyArray;

    /**
     * Encodes the specified Postings message. Does not implicitly {@link Postings.verify|verify} messages.
     * @function encode
     * @memberof Postings
     * @static
     * @param {Postings.$Properties} message Postings message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Postings.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.hashes != null && message.hashes.length)
            writer.uint32(/* id 1, wireType 2 =*/10).fixed32s(message.hashes);
        if (message.units != null && message.units.length)
            writer.uint32(/* id 2, wireType 2 =*/18).uint32s(message.units);
        if (message.symbols != null && message.symbols.length)
            writer.uint32(/* id 3, wireType 2 =*/26).uint32s(message.symbols);
        if (message.masks != null && message.masks.length)
            writer.uint32(/* id 4, wireType 2 =*/34).uint32s(message.masks);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    /**
     * Decodes a Postings message from the specified reader or buffer.
     * @function decode
     * @memberof Postings
     * @static
     * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
     * @param {number} [length] Message length if known beforehand
     * @returns {Postings & Postings.$Shape} Postings
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    Postings.decode = function (reader, length, _end, _depth, _target) {
        if (!(reader instanceof $Reader))
            reader = $Reader.create(reader);
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $Reader.recursionLimit)
            throw $Error("max depth exceeded");
        let end, message;
        if (length === $undefined)
            end = reader.len;
        else {
            end = reader.pos + length;
            if (end > reader.len)
                throw $RangeError("index out of range");
            length = reader.len;
            reader.len = end;
        }
        message = _target || new $root.Postings();
        while (reader.pos < end) {
            let start = reader.pos;
            let tag = reader.tag();
            if (tag === _end) {
                _end = $undefined;
                break;
            }
            let wireType = tag & 7;
            switch (tag >>>= 3) {
            case 1: {
                    if (wireType === 2) {
                        if (!(message.hashes && message.hashes.length))
                            message.hashes = [];
                        reader.fixed32s(message.hashes);
                        continue;
                    }
                    if (wireType !== 5)
                        break;
                    if (!(message.hashes && message.hashes.length))
                        message.hashes = [];
                    message.hashes.push(reader.fixed32());
                    continue;
                }
            case 2: {
                    if (wireType === 2) {
                        if (!(message.units && message.units.length))
                            message.units = [];
                        reader.uint32s(message.units);
                        continue;
                    }
                    if (wireType !== 0)
                        break;
                    if (!(message.units && message.units.length))
                        message.units = [];
                    message.units.push(reader.uint32());
                    continue;
                }
            case 3: {
                    if (wireType === 2) {
                        if (!(message.symbols && message.symbols.length))
                            message.symbols = [];
                        reader.uint32s(message.symbols);
                        continue;
                    }
                    if (wireType !== 0)
                        break;
                    if (!(message.symbols && message.symbols.length))
                        message.symbols = [];
                    message.symbols.push(reader.uint32());
                    continue;
                }
            case 4: {
                    if (wireType === 2) {
                        if (!(message.masks && message.masks.length))
                            message.masks = [];
                        reader.uint32s(message.masks);
                        continue;
                    }
                    if (wireType !== 0)
                        break;
                    if (!(message.masks && message.masks.length))
                        message.masks = [];
                    message.masks.push(reader.uint32());
                    continue;
                }
            }
            reader.skipType(wireType, _depth, tag);
            if (!reader.discardUnknown) {
                $util.makeProp(message, "$unknowns", false);
                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
            }
        }
        if (length !== $undefined) {
            if (reader.pos !== end)
                throw $RangeError("index out of range");
            reader.len = length;
        }
        if (_end !== $undefined)
            throw $Error("missing end group");
        return message;
    };

    return Postings;
})();

export const Names = $root.Names = (() => {

    /**
     * Properties of a Names.
     * @typedef {Object} Names.$Properties
     * @property {string|null} [names] Names names
     * @property {Array.<number>|null} [starts] Names starts
     * @property {Array.<number>|null} [symbols] Names symbols
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a Names.
     * @exports INames
     * @interface INames
     * @augments Names.$Properties
     * @deprecated Use Names.$Properties instead.
     */

    /**
     * Shape of a Names.
     * @typedef {Names.$Properties} Names.$Shape
     */

    /**
     * Constructs a new Names.
     * @exports Names
     * @classdesc Represents a Names.
     * @constructor
     * @param {Names.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Names = function (properties) {
        this.starts = [];
        this.symbols = [];
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Names names.
     * @member {string} names
     * @memberof Names
     * @instance
     */
    Names.prototype.names = "";

    /**
     * Names starts.
     * @member {Array.<number>} starts
     * @memberof Names
     * @instance
     */
    Names.prototype.starts = $util.emptyArray;

    /**
     * Names symbols.
     * @member {Array.<number>} symbols
     * @memberof Names
     * @instance
     */
    Names.prototype.symbols = $util.emptyArray;

    /**
     * Encodes the specified Names message. Does not implicitly {@link Names.verify|verify} messages.
     * @function encode
     * @memberof Names
     * @static
     * @param {Names.$Properties} message Names message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Names.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.names != null && $Object.hasOwnProperty.call(message, "names") && message.names !== "")
            writer.uint32(/* id 1, wireType 2 =*/10).string(message.names);
        if (message.starts != null && message.starts.length)
            writer.uint32(/* id 2, wireType 2 =*/18).uint32s(message.starts);
        if (message.symbols != null && message.symbols.length)
            writer.uint32(/* id 3, wireType 2 =*/26).uint32s(message.symbols);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    /**
     * Decodes a Names message from the specified reader or buffer.
     * @function decode
     * @memberof Names
     * @static
     * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
     * @param {number} [length] Message length if known beforehand
     * @returns {Names & Names.$Shape} Names
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    Names.decode = function (reader, length, _end, _depth, _target) {
        if (!(reader instanceof $Reader))
            reader = $Reader.create(reader);
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $Reader.recursionLimit)
            throw $Error("max depth exceeded");
        let end, message, value;
        if (length === $undefined)
            end = reader.len;
        else {
            end = reader.pos + length;
            if (end > reader.len)
                throw $RangeError("index out of range");
            length = reader.len;
            reader.len = end;
        }
        message = _target || new $root.Names();
        while (reader.pos < end) {
            let start = reader.pos;
            let tag = reader.tag();
            if (tag === _end) {
                _end = $undefined;
                break;
            }
            let wireType = tag & 7;
            switch (tag >>>= 3) {
            case 1: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.names = value;
                    else
                        delete message.names;
                    continue;
                }
            case 2: {
                    if (wireType === 2) {
                        if (!(message.starts && message.starts.length))
                            message.starts = [];
                        reader.uint32s(message.starts);
                        continue;
                    }
                    if (wireType !== 0)
                        break;
                    if (!(message.starts && message.starts.length))
                        message.starts = [];
                    message.starts.push(reader.uint32());
                    continue;
                }
            case 3: {
                    if (wireType === 2) {
                        if (!(message.symbols && message.symbols.length))
                            message.symbols = [];
                        reader.uint32s(message.symbols);
                        continue;
                    }
                    if (wireType !== 0)
                        break;
                    if (!(message.symbols && message.symbols.length))
                        message.symbols = [];
                    message.symbols.push(reader.uint32());
                    continue;
                }
            }
            reader.skipType(wireType, _depth, tag);
            if (!reader.discardUnknown) {
                $util.makeProp(message, "$unknowns", false);
                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
            }
        }
        if (length !== $undefined) {
            if (reader.pos !== end)
                throw $RangeError("index out of range");
            reader.len = length;
        }
        if (_end !== $undefined)
            throw $Error("missing end group");
        return message;
    };

    return Names;
})();

export const Dependencies = $root.Dependencies = (() => {

    /**
     * Properties of a Dependencies.
     * @typedef {Object} Dependencies.$Properties
     * @property {Uint8Array|null} [declarations] Dependencies declarations
     * @property {Uint8Array|null} [uses] Dependencies uses
     * @property {Array.<string>|null} [imports] Dependencies imports
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a Dependencies.
     * @exports IDependencies
     * @interface IDependencies
     * @augments Dependencies.$Properties
     * @deprecated Use Dependencies.$Properties instead.
     */

    /**
     * Shape of a Dependencies.
     * @typedef {Dependencies.$Properties} Dependencies.$Shape
     */

    /**
     * Constructs a new Dependencies.
     * @exports Dependencies
     * @classdesc Represents a Dependencies.
     * @constructor
     * @param {Dependencies.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Dependencies = function (properties) {
        this.imports = [];
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Dependencies declarations.
     * @member {Uint8Array} declarations
     * @memberof Dependencies
     * @instance
     */
    Dependencies.prototype.declarations = $util.newBuffer([]);

    /**
     * Dependencies uses.
     * @member {Uint8Array} uses
     * @memberof Dependencies
     * @instance
     */
    Dependencies.prototype.uses = $util.newBuffer([]);

    /**
     * Dependencies imports.
     * @member {Array.<string>} imports
     * @memberof Dependencies
     * @instance
     */
    Dependencies.prototype.imports = $util.emptyArray;

    /**
     * Encodes the specified Dependencies message. Does not implicitly {@link Dependencies.verify|verify} messages.
     * @function encode
     * @memberof Dependencies
     * @static
     * @param {Dependencies.$Properties} message Dependencies message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Dependencies.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.declarations != null && $Object.hasOwnProperty.call(message, "declarations") && message.declarations.length)
            writer.uint32(/* id 1, wireType 2 =*/10).bytes(message.declarations);
        if (message.uses != null && $Object.hasOwnProperty.call(message, "uses") && message.uses.length)
            writer.uint32(/* id 2, wireType 2 =*/18).bytes(message.uses);
        if (message.imports != null && message.imports.length)
            for (let i = 0; i < message.imports.length; ++i)
                writer.uint32(/* id 3, wireType 2 =*/26).string(message.imports[i]);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    /**
     * Decodes a Dependencies message from the specified reader or buffer.
     * @function decode
     * @memberof Dependencies
     * @static
     * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
     * @param {number} [length] Message length if known beforehand
     * @returns {Dependencies & Dependencies.$Shape} Dependencies
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    Dependencies.decode = function (reader, length, _end, _depth, _target) {
        if (!(reader instanceof $Reader))
            reader = $Reader.create(reader);
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $Reader.recursionLimit)
            throw $Error("max depth exceeded");
        let end, message, value;
        if (length === $undefined)
            end = reader.len;
        else {
            end = reader.pos + length;
            if (end > reader.len)
                throw $RangeError("index out of range");
            length = reader.len;
            reader.len = end;
        }
        message = _target || new $root.Dependencies();
        while (reader.pos < end) {
            let start = reader.pos;
            let tag = reader.tag();
            if (tag === _end) {
                _end = $undefined;
                break;
            }
            let wireType = tag & 7;
            switch (tag >>>= 3) {
            case 1: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.bytes()).length)
                        message.declarations = value;
                    else
                        delete message.declarations;
                    continue;
                }
            case 2: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.bytes()).length)
                        message.uses = value;
                    else
                        delete message.uses;
                    continue;
                }
            case 3: {
                    if (wireType !== 2)
                        break;
                    if (!(message.imports && message.imports.length))
                        message.imports = [];
                    message.imports.push(reader.stringVerify());
                    continue;
                }
            }
            reader.skipType(wireType, _depth, tag);
            if (!reader.discardUnknown) {
                $util.makeProp(message, "$unknowns", false);
                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
            }
        }
        if (length !== $undefined) {
            if (reader.pos !== end)
                throw $RangeError("index out of range");
            reader.len = length;
        }
        if (_end !== $undefined)
            throw $Error("missing end group");
        return message;
    };

    return Dependencies;
})();

export const Sources = $root.Sources = (() => {

    /**
     * Properties of a Sources.
     * @typedef {Object} Sources.$Properties
     * @property {string|null} [project] Sources project
     * @property {string|null} [options] Sources options
     * @property {string|null} [indexer] Sources indexer
     * @property {string|null} [paths] Sources paths
     * @property {string|null} [digests] Sources digests
     * @property {Uint8Array|null} [stamps] Sources stamps
     * @property {boolean|null} [complete] Sources complete
     * @property {number|null} [files] Sources files
     * @property {Array.<string>|null} [foreign] Sources foreign
     * @property {boolean|null} [deferred] Sources deferred
     * @property {Array.<string>|null} [links] Sources links
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a Sources.
     * @exports ISources
     * @interface ISources
     * @augments Sources.$Properties
     * @deprecated Use Sources.$Properties instead.
     */

    /**
     * Shape of a Sources.
     * @typedef {Sources.$Properties} Sources.$Shape
     */

    /**
     * Constructs a new Sources.
     * @exports Sources
     * @classdesc Represents a Sources.
     * @constructor
     * @param {Sources.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Sources = function (properties) {
        this.foreign = [];
        this.links = [];
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Sources project.
     * @member {string} project
     * @memberof Sources
     * @instance
     */
    Sources.prototype.project = "";

    /**
     * Sources options.
     * @member {string} options
     * @memberof Sources
     * @instance
     */
    Sources.prototype.options = "";

    /**
     * Sources indexer.
     * @member {string} indexer
     * @memberof Sources
     * @instance
     */
    Sources.prototype.indexer = "";

    /**
     * Sources paths.
     * @member {string} paths
     * @memberof Sources
     * @instance
     */
    Sources.prototype.paths = "";

    /**
     * Sources digests.
     * @member {string} digests
     * @memberof Sources
     * @instance
     */
    Sources.prototype.digests = "";

    /**
     * Sources stamps.
     * @member {Uint8Array} stamps
     * @memberof Sources
     * @instance
     */
    Sources.prototype.stamps = $util.newBuffer([]);

    /**
     * Sources complete.
     * @member {boolean} complete
     * @memberof Sources
     * @instance
     */
    Sources.prototype.complete = false;

    /**
     * Sources files.
     * @member {number} files
     * @memberof Sources
     * @instance
     */
    Sources.prototype.files = 0;

    /**
     * Sources foreign.
     * @member {Array.<string>} foreign
     * @memberof Sources
     * @instance
     */
    Sources.prototype.foreign = $util.emptyArray;

    /**
     * Sources deferred.
     * @member {boolean} deferred
     * @memberof Sources
     * @instance
     */
    Sources.prototype.deferred = false;

    /**
     * Sources links.
     * @member {Array.<string>} links
     * @memberof Sources
     * @instance
     */
    Sources.prototype.links = $util.emptyArray;

    /**
     * Encodes the specified Sources message. Does not implicitly {@link Sources.verify|verify} messages.
     * @function encode
     * @memberof Sources
     * @static
     * @param {Sources.$Properties} message Sources message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Sources.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.project != null && $Object.hasOwnProperty.call(message, "project") && message.project !== "")
            writer.uint32(/* id 1, wireType 2 =*/10).string(message.project);
        if (message.options != null && $Object.hasOwnProperty.call(message, "options") && message.options !== "")
            writer.uint32(/* id 2, wireType 2 =*/18).string(message.options);
        if (message.indexer != null && $Object.hasOwnProperty.call(message, "indexer") && message.indexer !== "")
            writer.uint32(/* id 3, wireType 2 =*/26).string(message.indexer);
        if (message.paths != null && $Object.hasOwnProperty.call(message, "paths") && message.paths !== "")
            writer.uint32(/* id 4, wireType 2 =*/34).string(message.paths);
        if (message.digests != null && $Object.hasOwnProperty.call(message, "digests") && message.digests !== "")
            writer.uint32(/* id 5, wireType 2 =*/42).string(message.digests);
        if (message.stamps != null && $Object.hasOwnProperty.call(message, "stamps") && message.stamps.length)
            writer.uint32(/* id 6, wireType 2 =*/50).bytes(message.stamps);
        if (message.complete != null && $Object.hasOwnProperty.call(message, "complete") && message.complete !== false)
            writer.uint32(/* id 7, wireType 0 =*/56).bool(message.complete);
        if (message.files != null && $Object.hasOwnProperty.call(message, "files") && message.files !== 0)
            writer.uint32(/* id 8, wireType 0 =*/64).uint32(message.files);
        if (message.foreign != null && message.foreign.length)
            for (let i = 0; i < message.foreign.length; ++i)
                writer.uint32(/* id 9, wireType 2 =*/74).string(message.foreign[i]);
        if (message.deferred != null && $Object.hasOwnProperty.call(message, "deferred") && message.deferred !== false)
            writer.uint32(/* id 10, wireType 0 =*/80).bool(message.deferred);
        if (message.links != null && message.links.length)
            for (let i = 0; i < message.links.length; ++i)
                writer.uint32(/* id 11, wireType 2 =*/90).string(message.links[i]);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    /**
     * Decodes a Sources message from the specified reader or buffer.
     * @function decode
     * @memberof Sources
     * @static
     * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
     * @param {number} [length] Message length if known beforehand
     * @returns {Sources & Sources.$Shape} Sources
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    Sources.decode = function (reader, length, _end, _depth, _target) {
        if (!(reader instanceof $Reader))
            reader = $Reader.create(reader);
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $Reader.recursionLimit)
            throw $Error("max depth exceeded");
        let end, message, value;
        if (length === $undefined)
            end = reader.len;
        else {
            end = reader.pos + length;
            if (end > reader.len)
                throw $RangeError("index out of range");
            length = reader.len;
            reader.len = end;
        }
        message = _target || new $root.Sources();
        while (reader.pos < end) {
            let start = reader.pos;
            let tag = reader.tag();
            if (tag === _end) {
                _end = $undefined;
                break;
            }
            let wireType = tag & 7;
            switch (tag >>>= 3) {
            case 1: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.project = value;
                    else
                        delete message.project;
                    continue;
                }
            case 2: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.options = value;
                    else
                        delete message.options;
                    continue;
                }
            case 3: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.indexer = value;
                    else
                        delete message.indexer;
                    continue;
                }
            case 4: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.paths = value;
                    else
                        delete message.paths;
                    continue;
                }
            case 5: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.digests = value;
                    else
                        delete message.digests;
                    continue;
                }
            case 6: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.bytes()).length)
                        message.stamps = value;
                    else
                        delete message.stamps;
                    continue;
                }
            case 7: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.bool())
                        message.complete = value;
                    else
                        delete message.complete;
                    continue;
                }
            case 8: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.files = value;
                    else
                        delete message.files;
                    continue;
                }
            case 9: {
                    if (wireType !== 2)
                        break;
                    if (!(message.foreign && message.foreign.length))
                        message.foreign = [];
                    message.foreign.push(reader.stringVerify());
                    continue;
                }
            case 10: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.bool())
                        message.deferred = value;
                    else
                        delete message.deferred;
                    continue;
                }
            case 11: {
                    if (wireType !== 2)
                        break;
                    if (!(message.links && message.links.length))
                        message.links = [];
                    message.links.push(reader.stringVerify());
                    continue;
                }
            }
            reader.skipType(wireType, _depth, tag);
            if (!reader.discardUnknown) {
                $util.makeProp(message, "$unknowns", false);
                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
            }
        }
        if (length !== $undefined) {
            if (reader.pos !== end)
                throw $RangeError("index out of range");
            reader.len = length;
        }
        if (_end !== $undefined)
            throw $Error("missing end group");
        return message;
    };

    return Sources;
})();

export const Waiting = $root.Waiting = (() => {

    /**
     * Properties of a Waiting.
     * @typedef {Object} Waiting.$Properties
     * @property {Uint8Array|null} [nameFilter] Waiting nameFilter
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a Waiting.
     * @exports IWaiting
     * @interface IWaiting
     * @augments Waiting.$Properties
     * @deprecated Use Waiting.$Properties instead.
     */

    /**
     * Shape of a Waiting.
     * @typedef {Waiting.$Properties} Waiting.$Shape
     */

    /**
     * Constructs a new Waiting.
     * @exports Waiting
     * @classdesc Represents a Waiting.
     * @constructor
     * @param {Waiting.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Waiting = function (properties) {
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Waiting nameFilter.
     * @member {Uint8Array} nameFilter
     * @memberof Waiting
     * @instance
     */
    Waiting.prototype.nameFilter = $util.newBuffer([]);

    /**
     * Encodes the specified Waiting message. Does not implicitly {@link Waiting.verify|verify} messages.
     * @function encode
     * @memberof Waiting
     * @static
     * @param {Waiting.$Properties} message Waiting message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Waiting.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.nameFilter != null && $Object.hasOwnProperty.call(message, "nameFilter") && message.nameFilter.length)
            writer.uint32(/* id 1, wireType 2 =*/10).bytes(message.nameFilter);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    /**
     * Decodes a Waiting message from the specified reader or buffer.
     * @function decode
     * @memberof Waiting
     * @static
     * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
     * @param {number} [length] Message length if known beforehand
     * @returns {Waiting & Waiting.$Shape} Waiting
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    Waiting.decode = function (reader, length, _end, _depth, _target) {
        if (!(reader instanceof $Reader))
            reader = $Reader.create(reader);
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $Reader.recursionLimit)
            throw $Error("max depth exceeded");
        let end, message, value;
        if (length === $undefined)
            end = reader.len;
        else {
            end = reader.pos + length;
            if (end > reader.len)
                throw $RangeError("index out of range");
            length = reader.len;
            reader.len = end;
        }
        message = _target || new $root.Waiting();
        while (reader.pos < end) {
            let start = reader.pos;
            let tag = reader.tag();
            if (tag === _end) {
                _end = $undefined;
                break;
            }
            let wireType = tag & 7;
            switch (tag >>>= 3) {
            case 1: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.bytes()).length)
                        message.nameFilter = value;
                    else
                        delete message.nameFilter;
                    continue;
                }
            }
            reader.skipType(wireType, _depth, tag);
            if (!reader.discardUnknown) {
                $util.makeProp(message, "$unknowns", false);
                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
            }
        }
        if (length !== $undefined) {
            if (reader.pos !== end)
                throw $RangeError("index out of range");
            reader.len = length;
        }
        if (_end !== $undefined)
            throw $Error("missing end group");
        return message;
    };

    return Waiting;
})();

export const Completions = $root.Completions = (() => {

    /**
     * Properties of a Completions.
     * @typedef {Object} Completions.$Properties
     * @property {string|null} [fingerprint] Completions fingerprint
     * @property {Array.<Completion.$Properties>|null} [items] Completions items
     * @property {Array.<string>|null} [resultTypes] Completions resultTypes
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a Completions.
     * @exports ICompletions
     * @interface ICompletions
     * @augments Completions.$Properties
     * @deprecated Use Completions.$Properties instead.
     */

    /**
     * Shape of a Completions.
     * @typedef {Completions.$Properties} Completions.$Shape
     */

    /**
     * Constructs a new Completions.
     * @exports Completions
     * @classdesc Represents a Completions.
     * @constructor
     * @param {Completions.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Completions = function (properties) {
        this.items = [];
        this.resultTypes = [];
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Completions fingerprint.
     * @member {string} fingerprint
     * @memberof Completions
     * @instance
     */
    Completions.prototype.fingerprint = "";

    /**
     * Completions items.
     * @member {Array.<Completion.$Properties>} items
     * @memberof Completions
     * @instance
     */
    Completions.prototype.items = $util.emptyArray;

    /**
     * Completions resultTypes.
     * @member {Array.<string>} resultTypes
     * @memberof Completions
     * @instance
     */
    Completions.prototype.resultTypes = $util.emptyArray;

    /**
     * Encodes the specified Completions message. Does not implicitly {@link Completions.verify|verify} messages.
     * @function encode
     * @memberof Completions
     * @static
     * @param {Completions.$Properties} message Completions message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Completions.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.fingerprint != null && $Object.hasOwnProperty.call(message, "fingerprint") && message.fingerprint !== "")
            writer.uint32(/* id 1, wireType 2 =*/10).string(message.fingerprint);
        if (message.items != null && message.items.length)
            for (let i = 0; i < message.items.length; ++i)
                $root.Completion.encode(message.items[i], writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
        if (message.resultTypes != null && message.resultTypes.length)
            for (let i = 0; i < message.resultTypes.length; ++i)
                writer.uint32(/* id 3, wireType 2 =*/26).string(message.resultTypes[i]);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    /**
     * Decodes a Completions message from the specified reader or buffer.
     * @function decode
     * @memberof Completions
     * @static
     * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
     * @param {number} [length] Message length if known beforehand
     * @returns {Completions & Completions.$Shape} Completions
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    Completions.decode = function (reader, length, _end, _depth, _target) {
        if (!(reader instanceof $Reader))
            reader = $Reader.create(reader);
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $Reader.recursionLimit)
            throw $Error("max depth exceeded");
        let end, message, value;
        if (length === $undefined)
            end = reader.len;
        else {
            end = reader.pos + length;
            if (end > reader.len)
                throw $RangeError("index out of range");
            length = reader.len;
            reader.len = end;
        }
        message = _target || new $root.Completions();
        while (reader.pos < end) {
            let start = reader.pos;
            let tag = reader.tag();
            if (tag === _end) {
                _end = $undefined;
                break;
            }
            let wireType = tag & 7;
            switch (tag >>>= 3) {
            case 1: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.fingerprint = value;
                    else
                        delete message.fingerprint;
                    continue;
                }
            case 2: {
                    if (wireType !== 2)
                        break;
                    if (!(message.items && message.items.length))
                        message.items = [];
                    message.items.push($root.Completion.decode(reader, reader.size(), $undefined, _depth + 1));
                    continue;
                }
            case 3: {
                    if (wireType !== 2)
                        break;
                    if (!(message.resultTypes && message.resultTypes.length))
                        message.resultTypes = [];
                    message.resultTypes.push(reader.stringVerify());
                    continue;
                }
            }
            reader.skipType(wireType, _depth, tag);
            if (!reader.discardUnknown) {
                $util.makeProp(message, "$unknowns", false);
                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
            }
        }
        if (length !== $undefined) {
            if (reader.pos !== end)
                throw $RangeError("index out of range");
            reader.len = length;
        }
        if (_end !== $undefined)
            throw $Error("missing end group");
        return message;
    };

    return Completions;
})();

export const Completion = $root.Completion = (() => {

    /**
     * Properties of a Completion.
     * @typedef {Object} Completion.$Properties
     * @property {string|null} [kind] Completion kind
     * @property {string|null} [name] Completion name
     * @property {string|null} [sourceText] Completion sourceText
     * @property {string|null} [description] Completion description
     * @property {string|null} [typeName] Completion typeName
     * @property {Array.<string>|null} [usrs] Completion usrs
     * @property {string|null} [brief] Completion brief
     * @property {Array.<string>|null} [keywords] Completion keywords
     * @property {number|null} [resultType] Completion resultType
     * @property {boolean|null} [isDeprecated] Completion isDeprecated
     * @property {boolean|null} [isAsync] Completion isAsync
     * @property {boolean|null} [omitsDefaults] Completion omitsDefaults
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */

    /**
     * Properties of a Completion.
     * @exports ICompletion
     * @interface ICompletion
     * @augments Completion.$Properties
     * @deprecated Use Completion.$Properties instead.
     */

    /**
     * Shape of a Completion.
     * @typedef {Completion.$Properties} Completion.$Shape
     */

    /**
     * Constructs a new Completion.
     * @exports Completion
     * @classdesc Represents a Completion.
     * @constructor
     * @param {Completion.$Properties=} [properties] Properties to set
     * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
     */
    const Completion = function (properties) {
        this.usrs = [];
        this.keywords = [];
        if (properties)
            for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                if (properties[keys[i]] != null && keys[i] !== "__proto__")
                    this[keys[i]] = properties[keys[i]];
    };

    /**
     * Completion kind.
     * @member {string} kind
     * @memberof Completion
     * @instance
     */
    Completion.prototype.kind = "";

    /**
     * Completion name.
     * @member {string} name
     * @memberof Completion
     * @instance
     */
    Completion.prototype.name = "";

    /**
     * Completion sourceText.
     * @member {string} sourceText
     * @memberof Completion
     * @instance
     */
    Completion.prototype.sourceText = "";

    /**
     * Completion description.
     * @member {string} description
     * @memberof Completion
     * @instance
     */
    Completion.prototype.description = "";

    /**
     * Completion typeName.
     * @member {string} typeName
     * @memberof Completion
     * @instance
     */
    Completion.prototype.typeName = "";

    /**
     * Completion usrs.
     * @member {Array.<string>} usrs
     * @memberof Completion
     * @instance
     */
    Completion.prototype.usrs = $util.emptyArray;

    /**
     * Completion brief.
     * @member {string} brief
     * @memberof Completion
     * @instance
     */
    Completion.prototype.brief = "";

    /**
     * Completion keywords.
     * @member {Array.<string>} keywords
     * @memberof Completion
     * @instance
     */
    Completion.prototype.keywords = $util.emptyArray;

    /**
     * Completion resultType.
     * @member {number} resultType
     * @memberof Completion
     * @instance
     */
    Completion.prototype.resultType = 0;

    /**
     * Completion isDeprecated.
     * @member {boolean} isDeprecated
     * @memberof Completion
     * @instance
     */
    Completion.prototype.isDeprecated = false;

    /**
     * Completion isAsync.
     * @member {boolean} isAsync
     * @memberof Completion
     * @instance
     */
    Completion.prototype.isAsync = false;

    /**
     * Completion omitsDefaults.
     * @member {boolean} omitsDefaults
     * @memberof Completion
     * @instance
     */
    Completion.prototype.omitsDefaults = false;

    /**
     * Encodes the specified Completion message. Does not implicitly {@link Completion.verify|verify} messages.
     * @function encode
     * @memberof Completion
     * @static
     * @param {Completion.$Properties} message Completion message or plain object to encode
     * @param {$protobuf.Writer} [writer] Writer to encode to
     * @returns {$protobuf.Writer} Writer
     */
    Completion.encode = function (message, writer, _depth) {
        if (!writer)
            writer = $Writer.create();
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $util.recursionLimit)
            throw $Error("max depth exceeded");
        if (message.kind != null && $Object.hasOwnProperty.call(message, "kind") && message.kind !== "")
            writer.uint32(/* id 1, wireType 2 =*/10).string(message.kind);
        if (message.name != null && $Object.hasOwnProperty.call(message, "name") && message.name !== "")
            writer.uint32(/* id 2, wireType 2 =*/18).string(message.name);
        if (message.sourceText != null && $Object.hasOwnProperty.call(message, "sourceText") && message.sourceText !== "")
            writer.uint32(/* id 3, wireType 2 =*/26).string(message.sourceText);
        if (message.description != null && $Object.hasOwnProperty.call(message, "description") && message.description !== "")
            writer.uint32(/* id 4, wireType 2 =*/34).string(message.description);
        if (message.typeName != null && $Object.hasOwnProperty.call(message, "typeName") && message.typeName !== "")
            writer.uint32(/* id 5, wireType 2 =*/42).string(message.typeName);
        if (message.usrs != null && message.usrs.length)
            for (let i = 0; i < message.usrs.length; ++i)
                writer.uint32(/* id 6, wireType 2 =*/50).string(message.usrs[i]);
        if (message.brief != null && $Object.hasOwnProperty.call(message, "brief") && message.brief !== "")
            writer.uint32(/* id 7, wireType 2 =*/58).string(message.brief);
        if (message.keywords != null && message.keywords.length)
            for (let i = 0; i < message.keywords.length; ++i)
                writer.uint32(/* id 8, wireType 2 =*/66).string(message.keywords[i]);
        if (message.resultType != null && $Object.hasOwnProperty.call(message, "resultType") && message.resultType !== 0)
            writer.uint32(/* id 9, wireType 0 =*/72).uint32(message.resultType);
        if (message.isDeprecated != null && $Object.hasOwnProperty.call(message, "isDeprecated") && message.isDeprecated !== false)
            writer.uint32(/* id 10, wireType 0 =*/80).bool(message.isDeprecated);
        if (message.isAsync != null && $Object.hasOwnProperty.call(message, "isAsync") && message.isAsync !== false)
            writer.uint32(/* id 11, wireType 0 =*/88).bool(message.isAsync);
        if (message.omitsDefaults != null && $Object.hasOwnProperty.call(message, "omitsDefaults") && message.omitsDefaults !== false)
            writer.uint32(/* id 12, wireType 0 =*/96).bool(message.omitsDefaults);
        if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
            for (let i = 0; i < message.$unknowns.length; ++i)
                writer.raw(message.$unknowns[i]);
        return writer;
    };

    /**
     * Decodes a Completion message from the specified reader or buffer.
     * @function decode
     * @memberof Completion
     * @static
     * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
     * @param {number} [length] Message length if known beforehand
     * @returns {Completion & Completion.$Shape} Completion
     * @throws {Error} If the payload is not a reader or valid buffer
     * @throws {$protobuf.util.ProtocolError} If required fields are missing
     */
    Completion.decode = function (reader, length, _end, _depth, _target) {
        if (!(reader instanceof $Reader))
            reader = $Reader.create(reader);
        if (_depth === $undefined)
            _depth = 0;
        if (_depth > $Reader.recursionLimit)
            throw $Error("max depth exceeded");
        let end, message, value;
        if (length === $undefined)
            end = reader.len;
        else {
            end = reader.pos + length;
            if (end > reader.len)
                throw $RangeError("index out of range");
            length = reader.len;
            reader.len = end;
        }
        message = _target || new $root.Completion();
        while (reader.pos < end) {
            let start = reader.pos;
            let tag = reader.tag();
            if (tag === _end) {
                _end = $undefined;
                break;
            }
            let wireType = tag & 7;
            switch (tag >>>= 3) {
            case 1: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.kind = value;
                    else
                        delete message.kind;
                    continue;
                }
            case 2: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.name = value;
                    else
                        delete message.name;
                    continue;
                }
            case 3: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.sourceText = value;
                    else
                        delete message.sourceText;
                    continue;
                }
            case 4: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.description = value;
                    else
                        delete message.description;
                    continue;
                }
            case 5: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.typeName = value;
                    else
                        delete message.typeName;
                    continue;
                }
            case 6: {
                    if (wireType !== 2)
                        break;
                    if (!(message.usrs && message.usrs.length))
                        message.usrs = [];
                    message.usrs.push(reader.stringVerify());
                    continue;
                }
            case 7: {
                    if (wireType !== 2)
                        break;
                    if ((value = reader.stringVerify()).length)
                        message.brief = value;
                    else
                        delete message.brief;
                    continue;
                }
            case 8: {
                    if (wireType !== 2)
                        break;
                    if (!(message.keywords && message.keywords.length))
                        message.keywords = [];
                    message.keywords.push(reader.stringVerify());
                    continue;
                }
            case 9: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.uint32())
                        message.resultType = value;
                    else
                        delete message.resultType;
                    continue;
                }
            case 10: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.bool())
                        message.isDeprecated = value;
                    else
                        delete message.isDeprecated;
                    continue;
                }
            case 11: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.bool())
                        message.isAsync = value;
                    else
                        delete message.isAsync;
                    continue;
                }
            case 12: {
                    if (wireType !== 0)
                        break;
                    if (value = reader.bool())
                        message.omitsDefaults = value;
                    else
                        delete message.omitsDefaults;
                    continue;
                }
            }
            reader.skipType(wireType, _depth, tag);
            if (!reader.discardUnknown) {
                $util.makeProp(message, "$unknowns", false);
                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
            }
        }
        if (length !== $undefined) {
            if (reader.pos !== end)
                throw $RangeError("index out of range");
            reader.len = length;
        }
        if (_end !== $undefined)
            throw $Error("missing end group");
        return message;
    };

    return Completion;
})();

export {
  $root as default
};
