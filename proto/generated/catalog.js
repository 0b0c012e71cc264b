/*eslint-disable block-scoped-var, id-length, no-control-regex, no-magic-numbers, no-mixed-operators, no-prototype-builtins, no-redeclare, no-shadow, no-var, sort-vars, default-case, jsdoc/require-param*/
import $protobuf from "protobufjs/minimal.js";

// Common aliases
const $Reader = $protobuf.Reader, $Writer = $protobuf.Writer, $util = $protobuf.util;
const $Object = $util.global.Object, $undefined = $util.global.undefined, $Error = $util.global.Error, $RangeError = $util.global.RangeError;

// Exported root namespace
const $root = $protobuf.roots["catalog"] || ($protobuf.roots["catalog"] = {});

export const swiftdex = $root.swiftdex = (() => {

    /**
     * Namespace swiftdex.
     * @exports swiftdex
     * @namespace
     */
    const swiftdex = {};

    swiftdex.catalog = (function() {

        /**
         * Namespace catalog.
         * @memberof swiftdex
         * @namespace
         */
        const catalog = {};

        catalog.Catalog = (function() {

            /**
             * Properties of a Catalog.
             * @typedef {Object} swiftdex.catalog.Catalog.$Properties
             * @property {number|null} [formatVersion] Catalog formatVersion
             * @property {Uint8Array|null} [digest] Catalog digest
             * @property {string|null} [module] Catalog module
             * @property {boolean|null} [isClang] Catalog isClang
             * @property {swiftdex.catalog.Origin.$Properties|null} [origin] Catalog origin
             * @property {Array.<swiftdex.catalog.Import.$Properties>|null} [imports] Catalog imports
             * @property {swiftdex.catalog.StringTable.$Properties|null} [strings] Catalog strings
             * @property {Uint8Array|null} [topLevel] Catalog topLevel
             * @property {Uint8Array|null} [extensions] Catalog extensions
             * @property {Uint8Array|null} [baseDigest] Catalog baseDigest
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Catalog.
             * @memberof swiftdex.catalog
             * @interface ICatalog
             * @augments swiftdex.catalog.Catalog.$Properties
             * @deprecated Use swiftdex.catalog.Catalog.$Properties instead.
             */

            /**
             * Shape of a Catalog.
             * @typedef {swiftdex.catalog.Catalog.$Properties} swiftdex.catalog.Catalog.$Shape
             */

            /**
             * Constructs a new Catalog.
             * @memberof swiftdex.catalog
             * @classdesc Represents a Catalog.
             * @constructor
             * @param {swiftdex.catalog.Catalog.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Catalog = function (properties) {
                this.imports = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Catalog formatVersion.
             * @member {number} formatVersion
             * @memberof swiftdex.catalog.Catalog
             * @instance
             */
            Catalog.prototype.formatVersion = 0;

            /**
             * Catalog digest.
             * @member {Uint8Array} digest
             * @memberof swiftdex.catalog.Catalog
             * @instance
             */
            Catalog.prototype.digest = $util.newBuffer([]);

            /**
             * Catalog module.
             * @member {string} module
             * @memberof swiftdex.catalog.Catalog
             * @instance
             */
            Catalog.prototype.module = "";

            /**
             * Catalog isClang.
             * @member {boolean} isClang
             * @memberof swiftdex.catalog.Catalog
             * @instance
             */
            Catalog.prototype.isClang = false;

            /**
             * Catalog origin.
             * @member {swiftdex.catalog.Origin.$Properties|null|undefined} origin
             * @memberof swiftdex.catalog.Catalog
             * @instance
             */
            Catalog.prototype.origin = null;

            /**
             * Catalog imports.
             * @member {Array.<swiftdex.catalog.Import.$Properties>} imports
             * @memberof swiftdex.catalog.Catalog
             * @instance
             */
            Catalog.prototype.imports = $util.emptyArray;

            /**
             * Catalog strings.
             * @member {swiftdex.catalog.StringTable.$Properties|null|undefined} strings
             * @memberof swiftdex.catalog.Catalog
             * @instance
             */
            Catalog.prototype.strings = null;

            /**
             * Catalog topLevel.
             * @member {Uint8Array} topLevel
             * @memberof swiftdex.catalog.Catalog
             * @instance
             */
            Catalog.prototype.topLevel = $util.newBuffer([]);

            /**
             * Catalog extensions.
             * @member {Uint8Array} extensions
             * @memberof swiftdex.catalog.Catalog
             * @instance
             */
            Catalog.prototype.extensions = $util.newBuffer([]);

            /**
             * Catalog baseDigest.
             * @member {Uint8Array} baseDigest
             * @memberof swiftdex.catalog.Catalog
             * @instance
             */
            Catalog.prototype.baseDigest = $util.newBuffer([]);

            /**
             * Encodes the specified Catalog message. Does not implicitly {@link swiftdex.catalog.Catalog.verify|verify} messages.
             * @function encode
             * @memberof swiftdex.catalog.Catalog
             * @static
             * @param {swiftdex.catalog.Catalog.$Properties} message Catalog message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Catalog.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.formatVersion != null && $Object.hasOwnProperty.call(message, "formatVersion") && message.formatVersion !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.formatVersion);
                if (message.digest != null && $Object.hasOwnProperty.call(message, "digest") && message.digest.length)
                    writer.uint32(/* id 2, wireType 2 =*/18).bytes(message.digest);
                if (message.module != null && $Object.hasOwnProperty.call(message, "module") && message.module !== "")
                    writer.uint32(/* id 3, wireType 2 =*/26).string(message.module);
                if (message.isClang != null && $Object.hasOwnProperty.call(message, "isClang") && message.isClang !== false)
                    writer.uint32(/* id 4, wireType 0 =*/32).bool(message.isClang);
                if (message.origin != null && $Object.hasOwnProperty.call(message, "origin"))
                    $root.swiftdex.catalog.Origin.encode(message.origin, writer.uint32(/* id 5, wireType 2 =*/42).fork(), _depth + 1).ldelim();
                if (message.imports != null && message.imports.length)
                    for (let i = 0; i < message.imports.length; ++i)
                        $root.swiftdex.catalog.Import.encode(message.imports[i], writer.uint32(/* id 6, wireType 2 =*/50).fork(), _depth + 1).ldelim();
                if (message.strings != null && $Object.hasOwnProperty.call(message, "strings"))
                    $root.swiftdex.catalog.StringTable.encode(message.strings, writer.uint32(/* id 7, wireType 2 =*/58).fork(), _depth + 1).ldelim();
                if (message.topLevel != null && $Object.hasOwnProperty.call(message, "topLevel") && message.topLevel.length)
                    writer.uint32(/* id 8, wireType 2 =*/66).bytes(message.topLevel);
                if (message.extensions != null && $Object.hasOwnProperty.call(message, "extensions") && message.extensions.length)
                    writer.uint32(/* id 9, wireType 2 =*/74).bytes(message.extensions);
                if (message.baseDigest != null && $Object.hasOwnProperty.call(message, "baseDigest") && message.baseDigest.length)
                    writer.uint32(/* id 10, wireType 2 =*/82).bytes(message.baseDigest);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a Catalog message from the specified reader or buffer.
             * @function decode
             * @memberof swiftdex.catalog.Catalog
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Catalog & swiftdex.catalog.Catalog.$Shape} Catalog
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Catalog.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.swiftdex.catalog.Catalog();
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
                                message.formatVersion = value;
                            else
                                delete message.formatVersion;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.bytes()).length)
                                message.digest = value;
                            else
                                delete message.digest;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.module = value;
                            else
                                delete message.module;
                            continue;
                        }
                    case 4: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.bool())
                                message.isClang = value;
                            else
                                delete message.isClang;
                            continue;
                        }
                    case 5: {
                            if (wireType !== 2)
                                break;
                            message.origin = $root.swiftdex.catalog.Origin.decode(reader, reader.size(), $undefined, _depth + 1, message.origin);
                            continue;
                        }
                    case 6: {
                            if (wireType !== 2)
                                break;
                            if (!(message.imports && message.imports.length))
                                message.imports = [];
                            message.imports.push($root.swiftdex.catalog.Import.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 7: {
                            if (wireType !== 2)
                                break;
                            message.strings = $root.swiftdex.catalog.StringTable.decode(reader, reader.size(), $undefined, _depth + 1, message.strings);
                            continue;
                        }
                    case 8: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.bytes()).length)
                                message.topLevel = value;
                            else
                                delete message.topLevel;
                            continue;
                        }
                    case 9: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.bytes()).length)
                                message.extensions = value;
                            else
                                delete message.extensions;
                            continue;
                        }
                    case 10: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.bytes()).length)
                                message.baseDigest = value;
                            else
                                delete message.baseDigest;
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

            return Catalog;
        })();

        catalog.Origin = (function() {

            /**
             * Properties of an Origin.
             * @typedef {Object} swiftdex.catalog.Origin.$Properties
             * @property {string|null} [compiler] Origin compiler
             * @property {string|null} [target] Origin target
             * @property {string|null} [source] Origin source
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of an Origin.
             * @memberof swiftdex.catalog
             * @interface IOrigin
             * @augments swiftdex.catalog.Origin.$Properties
             * @deprecated Use swiftdex.catalog.Origin.$Properties instead.
             */

            /**
             * Shape of an Origin.
             * @typedef {swiftdex.catalog.Origin.$Properties} swiftdex.catalog.Origin.$Shape
             */

            /**
             * Constructs a new Origin.
             * @memberof swiftdex.catalog
             * @classdesc Represents an Origin.
             * @constructor
             * @param {swiftdex.catalog.Origin.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Origin = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Origin compiler.
             * @member {string} compiler
             * @memberof swiftdex.catalog.Origin
             * @instance
             */
            Origin.prototype.compiler = "";

            /**
             * Origin target.
             * @member {string} target
             * @memberof swiftdex.catalog.Origin
             * @instance
             */
            Origin.prototype.target = "";

            /**
             * Origin source.
             * @member {string} source
             * @memberof swiftdex.catalog.Origin
             * @instance
             */
            Origin.prototype.source = "";

            /**
             * Encodes the specified Origin message. Does not implicitly {@link swiftdex.catalog.Origin.verify|verify} messages.
             * @function encode
             * @memberof swiftdex.catalog.Origin
             * @static
             * @param {swiftdex.catalog.Origin.$Properties} message Origin message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Origin.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.compiler != null && $Object.hasOwnProperty.call(message, "compiler") && message.compiler !== "")
                    writer.uint32(/* id 1, wireType 2 =*/10).string(message.compiler);
                if (message.target != null && $Object.hasOwnProperty.call(message, "target") && message.target !== "")
                    writer.uint32(/* id 2, wireType 2 =*/18).string(message.target);
                if (message.source != null && $Object.hasOwnProperty.call(message, "source") && message.source !== "")
                    writer.uint32(/* id 3, wireType 2 =*/26).string(message.source);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes an Origin message from the specified reader or buffer.
             * @function decode
             * @memberof swiftdex.catalog.Origin
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Origin & swiftdex.catalog.Origin.$Shape} Origin
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Origin.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.swiftdex.catalog.Origin();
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
                                message.compiler = value;
                            else
                                delete message.compiler;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.target = value;
                            else
                                delete message.target;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.source = value;
                            else
                                delete message.source;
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

            return Origin;
        })();

        catalog.Import = (function() {

            /**
             * Properties of an Import.
             * @typedef {Object} swiftdex.catalog.Import.$Properties
             * @property {string|null} [module] Import module
             * @property {boolean|null} [exported] Import exported
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of an Import.
             * @memberof swiftdex.catalog
             * @interface IImport
             * @augments swiftdex.catalog.Import.$Properties
             * @deprecated Use swiftdex.catalog.Import.$Properties instead.
             */

            /**
             * Shape of an Import.
             * @typedef {swiftdex.catalog.Import.$Properties} swiftdex.catalog.Import.$Shape
             */

            /**
             * Constructs a new Import.
             * @memberof swiftdex.catalog
             * @classdesc Represents an Import.
             * @constructor
             * @param {swiftdex.catalog.Import.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Import = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Import module.
             * @member {string} module
             * @memberof swiftdex.catalog.Import
             * @instance
             */
            Import.prototype.module = "";

            /**
             * Import exported.
             * @member {boolean} exported
             * @memberof swiftdex.catalog.Import
             * @instance
             */
            Import.prototype.exported = false;

            /**
             * Encodes the specified Import message. Does not implicitly {@link swiftdex.catalog.Import.verify|verify} messages.
             * @function encode
             * @memberof swiftdex.catalog.Import
             * @static
             * @param {swiftdex.catalog.Import.$Properties} message Import message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Import.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.module != null && $Object.hasOwnProperty.call(message, "module") && message.module !== "")
                    writer.uint32(/* id 1, wireType 2 =*/10).string(message.module);
                if (message.exported != null && $Object.hasOwnProperty.call(message, "exported") && message.exported !== false)
                    writer.uint32(/* id 2, wireType 0 =*/16).bool(message.exported);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes an Import message from the specified reader or buffer.
             * @function decode
             * @memberof swiftdex.catalog.Import
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Import & swiftdex.catalog.Import.$Shape} Import
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Import.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.swiftdex.catalog.Import();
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
                                message.module = value;
                            else
                                delete message.module;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.bool())
                                message.exported = value;
                            else
                                delete message.exported;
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

            return Import;
        })();

        catalog.StringTable = (function() {

            /**
             * Properties of a StringTable.
             * @typedef {Object} swiftdex.catalog.StringTable.$Properties
             * @property {Uint8Array|null} [bounds] StringTable bounds
             * @property {Uint8Array|null} [data] StringTable data
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a StringTable.
             * @memberof swiftdex.catalog
             * @interface IStringTable
             * @augments swiftdex.catalog.StringTable.$Properties
             * @deprecated Use swiftdex.catalog.StringTable.$Properties instead.
             */

            /**
             * Shape of a StringTable.
             * @typedef {swiftdex.catalog.StringTable.$Properties} swiftdex.catalog.StringTable.$Shape
             */

            /**
             * Constructs a new StringTable.
             * @memberof swiftdex.catalog
             * @classdesc Represents a StringTable.
             * @constructor
             * @param {swiftdex.catalog.StringTable.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const StringTable = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * StringTable bounds.
             * @member {Uint8Array} bounds
             * @memberof swiftdex.catalog.StringTable
             * @instance
             */
            StringTable.prototype.bounds = $util.newBuffer([]);

            /**
             * StringTable data.
             * @member {Uint8Array} data
             * @memberof swiftdex.catalog.StringTable
             * @instance
             */
            StringTable.prototype.data = $util.newBuffer([]);

            /**
             * Encodes the specified StringTable message. Does not implicitly {@link swiftdex.catalog.StringTable.verify|verify} messages.
             * @function encode
             * @memberof swiftdex.catalog.StringTable
             * @static
             * @param {swiftdex.catalog.StringTable.$Properties} message StringTable message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            StringTable.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.bounds != null && $Object.hasOwnProperty.call(message, "bounds") && message.bounds.length)
                    writer.uint32(/* id 1, wireType 2 =*/10).bytes(message.bounds);
                if (message.data != null && $Object.hasOwnProperty.call(message, "data") && message.data.length)
                    writer.uint32(/* id 2, wireType 2 =*/18).bytes(message.data);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a StringTable message from the specified reader or buffer.
             * @function decode
             * @memberof swiftdex.catalog.StringTable
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {swiftdex.catalog.StringTable & swiftdex.catalog.StringTable.$Shape} StringTable
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            StringTable.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.swiftdex.catalog.StringTable();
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
                                message.bounds = value;
                            else
                                delete message.bounds;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.bytes()).length)
                                message.data = value;
                            else
                                delete message.data;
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

            return StringTable;
        })();

        catalog.NameTable = (function() {

            /**
             * Properties of a NameTable.
             * @typedef {Object} swiftdex.catalog.NameTable.$Properties
             * @property {Array.<number>|null} [slots] NameTable slots
             * @property {Array.<swiftdex.catalog.NameEntry.$Properties>|null} [entries] NameTable entries
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a NameTable.
             * @memberof swiftdex.catalog
             * @interface INameTable
             * @augments swiftdex.catalog.NameTable.$Properties
             * @deprecated Use swiftdex.catalog.NameTable.$Properties instead.
             */

            /**
             * Shape of a NameTable.
             * @typedef {swiftdex.catalog.NameTable.$Properties} swiftdex.catalog.NameTable.$Shape
             */

            /**
             * Constructs a new NameTable.
             * @memberof swiftdex.catalog
             * @classdesc Represents a NameTable.
             * @constructor
             * @param {swiftdex.catalog.NameTable.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const NameTable = function (properties) {
                this.slots = [];
                this.entries = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * NameTable slots.
             * @member {Array.<number>} slots
             * @memberof swiftdex.catalog.NameTable
             * @instance
             */
            NameTable.prototype.slots = $util.emptyArray;

            /**
             * NameTable entries.
             * @member {Array.<swiftdex.catalog.NameEntry.$Properties>} entries
             * @memberof swiftdex.catalog.NameTable
             * @instance
             */
            NameTable.prototype.entries = $util.emptyArray;

            /**
             * Encodes the specified NameTable message. Does not implicitly {@link swiftdex.catalog.NameTable.verify|verify} messages.
             * @function encode
             * @memberof swiftdex.catalog.NameTable
             * @static
             * @param {swiftdex.catalog.NameTable.$Properties} message NameTable message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            NameTable.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.slots != null && message.slots.length)
                    writer.uint32(/* id 1, wireType 2 =*/10).fixed32s(message.slots);
                if (message.entries != null && message.entries.length)
                    for (let i = 0; i < message.entries.length; ++i)
                        $root.swiftdex.catalog.NameEntry.encode(message.entries[i], writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a NameTable message from the specified reader or buffer.
             * @function decode
             * @memberof swiftdex.catalog.NameTable
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {swiftdex.catalog.NameTable & swiftdex.catalog.NameTable.$Shape} NameTable
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            NameTable.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.swiftdex.catalog.NameTable();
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
                                if (!(message.slots && message.slots.length))
                                    message.slots = [];
                                reader.fixed32s(message.slots);
                                continue;
                            }
                            if (wireType !== 5)
                                break;
                            if (!(message.slots && message.slots.length))
                                message.slots = [];
                            message.slots.push(reader.fixed32());
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if (!(message.entries && message.entries.length))
                                message.entries = [];
                            message.entries.push($root.swiftdex.catalog.NameEntry.decode(reader, reader.size(), $undefined, _depth + 1));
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

            return NameTable;
        })();

        catalog.NameEntry = (function() {

            /**
             * Properties of a NameEntry.
             * @typedef {Object} swiftdex.catalog.NameEntry.$Properties
             * @property {number|null} [name] NameEntry name
             * @property {Array.<swiftdex.catalog.Declaration.$Properties>|null} [declarations] NameEntry declarations
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a NameEntry.
             * @memberof swiftdex.catalog
             * @interface INameEntry
             * @augments swiftdex.catalog.NameEntry.$Properties
             * @deprecated Use swiftdex.catalog.NameEntry.$Properties instead.
             */

            /**
             * Shape of a NameEntry.
             * @typedef {swiftdex.catalog.NameEntry.$Properties} swiftdex.catalog.NameEntry.$Shape
             */

            /**
             * Constructs a new NameEntry.
             * @memberof swiftdex.catalog
             * @classdesc Represents a NameEntry.
             * @constructor
             * @param {swiftdex.catalog.NameEntry.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const NameEntry = function (properties) {
                this.declarations = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * NameEntry name.
             * @member {number} name
             * @memberof swiftdex.catalog.NameEntry
             * @instance
             */
            NameEntry.prototype.name = 0;

            /**
             * NameEntry declarations.
             * @member {Array.<swiftdex.catalog.Declaration.$Properties>} declarations
             * @memberof swiftdex.catalog.NameEntry
             * @instance
             */
            NameEntry.prototype.declarations = $util.emptyArray;

            /**
             * Encodes the specified NameEntry message. Does not implicitly {@link swiftdex.catalog.NameEntry.verify|verify} messages.
             * @function encode
             * @memberof swiftdex.catalog.NameEntry
             * @static
             * @param {swiftdex.catalog.NameEntry.$Properties} message NameEntry message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            NameEntry.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.name != null && $Object.hasOwnProperty.call(message, "name") && message.name !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.name);
                if (message.declarations != null && message.declarations.length)
                    for (let i = 0; i < message.declarations.length; ++i)
                        $root.swiftdex.catalog.Declaration.encode(message.declarations[i], writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a NameEntry message from the specified reader or buffer.
             * @function decode
             * @memberof swiftdex.catalog.NameEntry
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {swiftdex.catalog.NameEntry & swiftdex.catalog.NameEntry.$Shape} NameEntry
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            NameEntry.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.swiftdex.catalog.NameEntry();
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
                                message.name = value;
                            else
                                delete message.name;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if (!(message.declarations && message.declarations.length))
                                message.declarations = [];
                            message.declarations.push($root.swiftdex.catalog.Declaration.decode(reader, reader.size(), $undefined, _depth + 1));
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

            return NameEntry;
        })();

        /**
         * DeclarationKind enum.
         * @name swiftdex.catalog.DeclarationKind
         * @enum {number}
         * @property {number} DECLARATION_KIND_FUNC=0 DECLARATION_KIND_FUNC value
         * @property {number} DECLARATION_KIND_INIT=1 DECLARATION_KIND_INIT value
         * @property {number} DECLARATION_KIND_DEINIT=2 DECLARATION_KIND_DEINIT value
         * @property {number} DECLARATION_KIND_SUBSCRIPT=3 DECLARATION_KIND_SUBSCRIPT value
         * @property {number} DECLARATION_KIND_MACRO=4 DECLARATION_KIND_MACRO value
         * @property {number} DECLARATION_KIND_VARIABLE=5 DECLARATION_KIND_VARIABLE value
         * @property {number} DECLARATION_KIND_ENUM_CASE=6 DECLARATION_KIND_ENUM_CASE value
         * @property {number} DECLARATION_KIND_TYPEALIAS=7 DECLARATION_KIND_TYPEALIAS value
         * @property {number} DECLARATION_KIND_ASSOCIATEDTYPE=8 DECLARATION_KIND_ASSOCIATEDTYPE value
         * @property {number} DECLARATION_KIND_STRUCT=9 DECLARATION_KIND_STRUCT value
         * @property {number} DECLARATION_KIND_CLASS=10 DECLARATION_KIND_CLASS value
         * @property {number} DECLARATION_KIND_ENUM=11 DECLARATION_KIND_ENUM value
         * @property {number} DECLARATION_KIND_PROTOCOL=12 DECLARATION_KIND_PROTOCOL value
         * @property {number} DECLARATION_KIND_ACTOR=13 DECLARATION_KIND_ACTOR value
         * @property {number} DECLARATION_KIND_EXTENSION=14 DECLARATION_KIND_EXTENSION value
         * @property {number} DECLARATION_KIND_OPERATOR=15 DECLARATION_KIND_OPERATOR value
         * @property {number} DECLARATION_KIND_PRECEDENCE_GROUP=16 DECLARATION_KIND_PRECEDENCE_GROUP value
         */
        catalog.DeclarationKind = (function() {
            const valuesById = $Object.create(null), values = $Object.create(valuesById);
            values[valuesById[0] = "DECLARATION_KIND_FUNC"] = 0;
            values[valuesById[1] = "DECLARATION_KIND_INIT"] = 1;
            values[valuesById[2] = "DECLARATION_KIND_DEINIT"] = 2;
            values[valuesById[3] = "DECLARATION_KIND_SUBSCRIPT"] = 3;
            values[valuesById[4] = "DECLARATION_KIND_MACRO"] = 4;
            values[valuesById[5] = "DECLARATION_KIND_VARIABLE"] = 5;
            values[valuesById[6] = "DECLARATION_KIND_ENUM_CASE"] = 6;
            values[valuesById[7] = "DECLARATION_KIND_TYPEALIAS"] = 7;
            values[valuesById[8] = "DECLARATION_KIND_ASSOCIATEDTYPE"] = 8;
            values[valuesById[9] = "DECLARATION_KIND_STRUCT"] = 9;
            values[valuesById[10] = "DECLARATION_KIND_CLASS"] = 10;
            values[valuesById[11] = "DECLARATION_KIND_ENUM"] = 11;
            values[valuesById[12] = "DECLARATION_KIND_PROTOCOL"] = 12;
            values[valuesById[13] = "DECLARATION_KIND_ACTOR"] = 13;
            values[valuesById[14] = "DECLARATION_KIND_EXTENSION"] = 14;
            values[valuesById[15] = "DECLARATION_KIND_OPERATOR"] = 15;
            values[valuesById[16] = "DECLARATION_KIND_PRECEDENCE_GROUP"] = 16;
            return values;
        })();

        /**
         * Access enum.
         * @name swiftdex.catalog.Access
         * @enum {number}
         * @property {number} ACCESS_NONE=0 ACCESS_NONE value
         * @property {number} ACCESS_PRIVATE=1 ACCESS_PRIVATE value
         * @property {number} ACCESS_FILEPRIVATE=2 ACCESS_FILEPRIVATE value
         * @property {number} ACCESS_INTERNAL=3 ACCESS_INTERNAL value
         * @property {number} ACCESS_PACKAGE=4 ACCESS_PACKAGE value
         * @property {number} ACCESS_PUBLIC=5 ACCESS_PUBLIC value
         * @property {number} ACCESS_OPEN=6 ACCESS_OPEN value
         */
        catalog.Access = (function() {
            const valuesById = $Object.create(null), values = $Object.create(valuesById);
            values[valuesById[0] = "ACCESS_NONE"] = 0;
            values[valuesById[1] = "ACCESS_PRIVATE"] = 1;
            values[valuesById[2] = "ACCESS_FILEPRIVATE"] = 2;
            values[valuesById[3] = "ACCESS_INTERNAL"] = 3;
            values[valuesById[4] = "ACCESS_PACKAGE"] = 4;
            values[valuesById[5] = "ACCESS_PUBLIC"] = 5;
            values[valuesById[6] = "ACCESS_OPEN"] = 6;
            return values;
        })();

        /**
         * Failable enum.
         * @name swiftdex.catalog.Failable
         * @enum {number}
         * @property {number} FAILABLE_NONE=0 FAILABLE_NONE value
         * @property {number} FAILABLE_OPTIONAL=1 FAILABLE_OPTIONAL value
         * @property {number} FAILABLE_UNWRAPPED=2 FAILABLE_UNWRAPPED value
         */
        catalog.Failable = (function() {
            const valuesById = $Object.create(null), values = $Object.create(valuesById);
            values[valuesById[0] = "FAILABLE_NONE"] = 0;
            values[valuesById[1] = "FAILABLE_OPTIONAL"] = 1;
            values[valuesById[2] = "FAILABLE_UNWRAPPED"] = 2;
            return values;
        })();

        /**
         * Associativity enum.
         * @name swiftdex.catalog.Associativity
         * @enum {number}
         * @property {number} ASSOCIATIVITY_NONE=0 ASSOCIATIVITY_NONE value
         * @property {number} ASSOCIATIVITY_LEFT=1 ASSOCIATIVITY_LEFT value
         * @property {number} ASSOCIATIVITY_RIGHT=2 ASSOCIATIVITY_RIGHT value
         */
        catalog.Associativity = (function() {
            const valuesById = $Object.create(null), values = $Object.create(valuesById);
            values[valuesById[0] = "ASSOCIATIVITY_NONE"] = 0;
            values[valuesById[1] = "ASSOCIATIVITY_LEFT"] = 1;
            values[valuesById[2] = "ASSOCIATIVITY_RIGHT"] = 2;
            return values;
        })();

        catalog.Declaration = (function() {

            /**
             * Properties of a Declaration.
             * @typedef {Object} swiftdex.catalog.Declaration.$Properties
             * @property {swiftdex.catalog.DeclarationKind|null} [kind] Declaration kind
             * @property {number|null} [name] Declaration name
             * @property {Array.<swiftdex.catalog.Attribute.$Properties>|null} [attributes] Declaration attributes
             * @property {number|null} [modifiers] Declaration modifiers
             * @property {swiftdex.catalog.Access|null} [access] Declaration access
             * @property {number|null} [usr] Declaration usr
             * @property {number|null} [usrPrefix] Declaration usrPrefix
             * @property {Array.<swiftdex.catalog.GenericParameter.$Properties>|null} [genericParameters] Declaration genericParameters
             * @property {Array.<swiftdex.catalog.Parameter.$Properties>|null} [parameters] Declaration parameters
             * @property {swiftdex.catalog.Effects.$Properties|null} [effects] Declaration effects
             * @property {swiftdex.catalog.Type.$Properties|null} [type] Declaration type
             * @property {Array.<swiftdex.catalog.Type.$Properties>|null} [inherited] Declaration inherited
             * @property {Array.<swiftdex.catalog.Requirement.$Properties>|null} [requirements] Declaration requirements
             * @property {Array.<swiftdex.catalog.Accessor.$Properties>|null} [accessors] Declaration accessors
             * @property {Uint8Array|null} [members] Declaration members
             * @property {boolean|null} [isLet] Declaration isLet
             * @property {swiftdex.catalog.Access|null} [setterAccess] Declaration setterAccess
             * @property {swiftdex.catalog.Failable|null} [failable] Declaration failable
             * @property {boolean|null} [hasPayload] Declaration hasPayload
             * @property {number|null} [precedenceGroup] Declaration precedenceGroup
             * @property {swiftdex.catalog.Associativity|null} [associativity] Declaration associativity
             * @property {boolean|null} [assignment] Declaration assignment
             * @property {Array.<number>|null} [higherThan] Declaration higherThan
             * @property {Array.<number>|null} [lowerThan] Declaration lowerThan
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Declaration.
             * @memberof swiftdex.catalog
             * @interface IDeclaration
             * @augments swiftdex.catalog.Declaration.$Properties
             * @deprecated Use swiftdex.catalog.Declaration.$Properties instead.
             */

            /**
             * Shape of a Declaration.
             * @typedef {swiftdex.catalog.Declaration.$Properties} swiftdex.catalog.Declaration.$Shape
             */

            /**
             * Constructs a new Declaration.
             * @memberof swiftdex.catalog
             * @classdesc Represents a Declaration.
             * @constructor
             * @param {swiftdex.catalog.Declaration.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Declaration = function (properties) {
                this.attributes = [];
                this.genericParameters = [];
                this.parameters = [];
                this.inherited = [];
                this.requirements = [];
                this.accessors = [];
                this.higherThan = [];
                this.lowerThan = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Declaration kind.
             * @member {swiftdex.catalog.DeclarationKind} kind
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.kind = 0;

            /**
             * Declaration name.
             * @member {number} name
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.name = 0;

            /**
             * Declaration attributes.
             * @member {Array.<swiftdex.catalog.Attribute.$Properties>} attributes
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.attributes = $util.emptyArray;

            /**
             * Declaration modifiers.
             * @member {number} modifiers
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.modifiers = 0;

            /**
             * Declaration access.
             * @member {swiftdex.catalog.Access} access
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.access = 0;

            /**
             * Declaration usr.
             * @member {number} usr
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.usr = 0;

            /**
             * Declaration usrPrefix.
             * @member {number} usrPrefix
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.usrPrefix = 0;

            /**
             * Declaration genericParameters.
             * @member {Array.<swiftdex.catalog.GenericParameter.$Properties>} genericParameters
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.genericParameters = $util.emptyArray;

            /**
             * Declaration parameters.
             * @member {Array.<swiftdex.catalog.Parameter.$Properties>} parameters
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.parameters = $util.emptyArray;

            /**
             * Declaration effects.
             * @member {swiftdex.catalog.Effects.$Properties|null|undefined} effects
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.effects = null;

            /**
             * Declaration type.
             * @member {swiftdex.catalog.Type.$Properties|null|undefined} type
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.type = null;

            /**
             * Declaration inherited.
             * @member {Array.<swiftdex.catalog.Type.$Properties>} inherited
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.inherited = $util.emptyArray;

            /**
             * Declaration requirements.
             * @member {Array.<swiftdex.catalog.Requirement.$Properties>} requirements
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.requirements = $util.emptyArray;

            /**
             * Declaration accessors.
             * @member {Array.<swiftdex.catalog.Accessor.$Properties>} accessors
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.accessors = $util.emptyArray;

            /**
             * Declaration members.
             * @member {Uint8Array} members
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.members = $util.newBuffer([]);

            /**
             * Declaration isLet.
             * @member {boolean} isLet
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.isLet = false;

            /**
             * Declaration setterAccess.
             * @member {swiftdex.catalog.Access} setterAccess
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.setterAccess = 0;

            /**
             * Declaration failable.
             * @member {swiftdex.catalog.Failable} failable
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.failable = 0;

            /**
             * Declaration hasPayload.
             * @member {boolean} hasPayload
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.hasPayload = false;

            /**
             * Declaration precedenceGroup.
             * @member {number} precedenceGroup
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.precedenceGroup = 0;

            /**
             * Declaration associativity.
             * @member {swiftdex.catalog.Associativity} associativity
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.associativity = 0;

            /**
             * Declaration assignment.
             * @member {boolean} assignment
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.assignment = false;

            /**
             * Declaration higherThan.
             * @member {Array.<number>} higherThan
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.higherThan = $util.emptyArray;

            /**
             * Declaration lowerThan.
             * @member {Array.<number>} lowerThan
             * @memberof swiftdex.catalog.Declaration
             * @instance
             */
            Declaration.prototype.lowerThan = $util.emptyArray;

            /**
             * Encodes the specified Declaration message. Does not implicitly {@link swiftdex.catalog.Declaration.verify|verify} messages.
             * @function encode
             * @memberof swiftdex.catalog.Declaration
             * @static
             * @param {swiftdex.catalog.Declaration.$Properties} message Declaration message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Declaration.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.kind != null && $Object.hasOwnProperty.call(message, "kind") && message.kind !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).int32(message.kind);
                if (message.name != null && $Object.hasOwnProperty.call(message, "name") && message.name !== 0)
                    writer.uint32(/* id 2, wireType 0 =*/16).uint32(message.name);
                if (message.attributes != null && message.attributes.length)
                    for (let i = 0; i < message.attributes.length; ++i)
                        $root.swiftdex.catalog.Attribute.encode(message.attributes[i], writer.uint32(/* id 3, wireType 2 =*/26).fork(), _depth + 1).ldelim();
                if (message.modifiers != null && $Object.hasOwnProperty.call(message, "modifiers") && message.modifiers !== 0)
                    writer.uint32(/* id 4, wireType 0 =*/32).uint32(message.modifiers);
                if (message.access != null && $Object.hasOwnProperty.call(message, "access") && message.access !== 0)
                    writer.uint32(/* id 5, wireType 0 =*/40).int32(message.access);
                if (message.usr != null && $Object.hasOwnProperty.call(message, "usr") && message.usr !== 0)
                    writer.uint32(/* id 6, wireType 0 =*/48).uint32(message.usr);
                if (message.usrPrefix != null && $Object.hasOwnProperty.call(message, "usrPrefix") && message.usrPrefix !== 0)
                    writer.uint32(/* id 7, wireType 0 =*/56).uint32(message.usrPrefix);
                if (message.genericParameters != null && message.genericParameters.length)
                    for (let i = 0; i < message.genericParameters.length; ++i)
                        $root.swiftdex.catalog.GenericParameter.encode(message.genericParameters[i], writer.uint32(/* id 8, wireType 2 =*/66).fork(), _depth + 1).ldelim();
                if (message.parameters != null && message.parameters.length)
                    for (let i = 0; i < message.parameters.length; ++i)
                        $root.swiftdex.catalog.Parameter.encode(message.parameters[i], writer.uint32(/* id 9, wireType 2 =*/74).fork(), _depth + 1).ldelim();
                if (message.effects != null && $Object.hasOwnProperty.call(message, "effects"))
                    $root.swiftdex.catalog.Effects.encode(message.effects, writer.uint32(/* id 10, wireType 2 =*/82).fork(), _depth + 1).ldelim();
                if (message.type != null && $Object.hasOwnProperty.call(message, "type"))
                    $root.swiftdex.catalog.Type.encode(message.type, writer.uint32(/* id 11, wireType 2 =*/90).fork(), _depth + 1).ldelim();
                if (message.inherited != null && message.inherited.length)
                    for (let i = 0; i < message.inherited.length; ++i)
                        $root.swiftdex.catalog.Type.encode(message.inherited[i], writer.uint32(/* id 12, wireType 2 =*/98).fork(), _depth + 1).ldelim();
                if (message.requirements != null && message.requirements.length)
                    for (let i = 0; i < message.requirements.length; ++i)
                        $root.swiftdex.catalog.Requirement.encode(message.requirements[i], writer.uint32(/* id 13, wireType 2 =*/106).fork(), _depth + 1).ldelim();
                if (message.accessors != null && message.accessors.length)
                    for (let i = 0; i < message.accessors.length; ++i)
                        $root.swiftdex.catalog.Accessor.encode(message.accessors[i], writer.uint32(/* id 14, wireType 2 =*/114).fork(), _depth + 1).ldelim();
                if (message.members != null && $Object.hasOwnProperty.call(message, "members") && message.members.length)
                    writer.uint32(/* id 15, wireType 2 =*/122).bytes(message.members);
                if (message.isLet != null && $Object.hasOwnProperty.call(message, "isLet") && message.isLet !== false)
                    writer.uint32(/* id 16, wireType 0 =*/128).bool(message.isLet);
                if (message.setterAccess != null && $Object.hasOwnProperty.call(message, "setterAccess") && message.setterAccess !== 0)
                    writer.uint32(/* id 17, wireType 0 =*/136).int32(message.setterAccess);
                if (message.failable != null && $Object.hasOwnProperty.call(message, "failable") && message.failable !== 0)
                    writer.uint32(/* id 18, wireType 0 =*/144).int32(message.failable);
                if (message.hasPayload != null && $Object.hasOwnProperty.call(message, "hasPayload") && message.hasPayload !== false)
                    writer.uint32(/* id 19, wireType 0 =*/152).bool(message.hasPayload);
                if (message.precedenceGroup != null && $Object.hasOwnProperty.call(message, "precedenceGroup") && message.precedenceGroup !== 0)
                    writer.uint32(/* id 20, wireType 0 =*/160).uint32(message.precedenceGroup);
                if (message.associativity != null && $Object.hasOwnProperty.call(message, "associativity") && message.associativity !== 0)
                    writer.uint32(/* id 21, wireType 0 =*/168).int32(message.associativity);
                if (message.assignment != null && $Object.hasOwnProperty.call(message, "assignment") && message.assignment !== false)
                    writer.uint32(/* id 22, wireType 0 =*/176).bool(message.assignment);
                if (message.higherThan != null && message.higherThan.length)
                    for (let i = 0; i < message.higherThan.length; ++i)
                        writer.uint32(/* id 23, wireType 0 =*/184).uint32(message.higherThan[i]);
                if (message.lowerThan != null && message.lowerThan.length)
                    for (let i = 0; i < message.lowerThan.length; ++i)
                        writer.uint32(/* id 24, wireType 0 =*/192).uint32(message.lowerThan[i]);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a Declaration message from the specified reader or buffer.
             * @function decode
             * @memberof swiftdex.catalog.Declaration
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Declaration & swiftdex.catalog.Declaration.$Shape} Declaration
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Declaration.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.swiftdex.catalog.Declaration();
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
                            if (value = reader.int32())
                                message.kind = value;
                            else
                                delete message.kind;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.name = value;
                            else
                                delete message.name;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            if (!(message.attributes && message.attributes.length))
                                message.attributes = [];
                            message.attributes.push($root.swiftdex.catalog.Attribute.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 4: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.modifiers = value;
                            else
                                delete message.modifiers;
                            continue;
                        }
                    case 5: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.int32())
                                message.access = value;
                            else
                                delete message.access;
                            continue;
                        }
                    case 6: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.usr = value;
                            else
                                delete message.usr;
                            continue;
                        }
                    case 7: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.usrPrefix = value;
                            else
                                delete message.usrPrefix;
                            continue;
                        }
                    case 8: {
                            if (wireType !== 2)
                                break;
                            if (!(message.genericParameters && message.genericParameters.length))
                                message.genericParameters = [];
                            message.genericParameters.push($root.swiftdex.catalog.GenericParameter.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 9: {
                            if (wireType !== 2)
                                break;
                            if (!(message.parameters && message.parameters.length))
                                message.parameters = [];
                            message.parameters.push($root.swiftdex.catalog.Parameter.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 10: {
                            if (wireType !== 2)
                                break;
                            message.effects = $root.swiftdex.catalog.Effects.decode(reader, reader.size(), $undefined, _depth + 1, message.effects);
                            continue;
                        }
                    case 11: {
                            if (wireType !== 2)
                                break;
                            message.type = $root.swiftdex.catalog.Type.decode(reader, reader.size(), $undefined, _depth + 1, message.type);
                            continue;
                        }
                    case 12: {
                            if (wireType !== 2)
                                break;
                            if (!(message.inherited && message.inherited.length))
                                message.inherited = [];
                            message.inherited.push($root.swiftdex.catalog.Type.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 13: {
                            if (wireType !== 2)
                                break;
                            if (!(message.requirements && message.requirements.length))
                                message.requirements = [];
                            message.requirements.push($root.swiftdex.catalog.Requirement.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 14: {
                            if (wireType !== 2)
                                break;
                            if (!(message.accessors && message.accessors.length))
                                message.accessors = [];
                            message.accessors.push($root.swiftdex.catalog.Accessor.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 15: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.bytes()).length)
                                message.members = value;
                            else
                                delete message.members;
                            continue;
                        }
                    case 16: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.bool())
                                message.isLet = value;
                            else
                                delete message.isLet;
                            continue;
                        }
                    case 17: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.int32())
                                message.setterAccess = value;
                            else
                                delete message.setterAccess;
                            continue;
                        }
                    case 18: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.int32())
                                message.failable = value;
                            else
                                delete message.failable;
                            continue;
                        }
                    case 19: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.bool())
                                message.hasPayload = value;
                            else
                                delete message.hasPayload;
                            continue;
                        }
                    case 20: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.precedenceGroup = value;
                            else
                                delete message.precedenceGroup;
                            continue;
                        }
                    case 21: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.int32())
                                message.associativity = value;
                            else
                                delete message.associativity;
                            continue;
                        }
                    case 22: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.bool())
                                message.assignment = value;
                            else
                                delete message.assignment;
                            continue;
                        }
                    case 23: {
                            if (wireType === 2) {
                                if (!(message.higherThan && message.higherThan.length))
                                    message.higherThan = [];
                                reader.uint32s(message.higherThan);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.higherThan && message.higherThan.length))
                                message.higherThan = [];
                            message.higherThan.push(reader.uint32());
                            continue;
                        }
                    case 24: {
                            if (wireType === 2) {
                                if (!(message.lowerThan && message.lowerThan.length))
                                    message.lowerThan = [];
                                reader.uint32s(message.lowerThan);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.lowerThan && message.lowerThan.length))
                                message.lowerThan = [];
                            message.lowerThan.push(reader.uint32());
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

            return Declaration;
        })();

        catalog.MemberList = (function() {

            /**
             * Properties of a MemberList.
             * @typedef {Object} swiftdex.catalog.MemberList.$Properties
             * @property {Array.<number>|null} [names] MemberList names
             * @property {Array.<Uint8Array>|null} [members] MemberList members
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a MemberList.
             * @memberof swiftdex.catalog
             * @interface IMemberList
             * @augments swiftdex.catalog.MemberList.$Properties
             * @deprecated Use swiftdex.catalog.MemberList.$Properties instead.
             */

            /**
             * Shape of a MemberList.
             * @typedef {swiftdex.catalog.MemberList.$Properties} swiftdex.catalog.MemberList.$Shape
             */

            /**
             * Constructs a new MemberList.
             * @memberof swiftdex.catalog
             * @classdesc Represents a MemberList.
             * @constructor
             * @param {swiftdex.catalog.MemberList.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const MemberList = function (properties) {
                this.names = [];
                this.members = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * MemberList names.
             * @member {Array.<number>} names
             * @memberof swiftdex.catalog.MemberList
             * @instance
             */
            MemberList.prototype.names = $util.emptyArray;

            /**
             * MemberList members.
             * @member {Array.<Uint8Array>} members
             * @memberof swiftdex.catalog.MemberList
             * @instance
             */
            MemberList.prototype.members = $util.emptyArray;

            /**
             * Encodes the specified MemberList message. Does not implicitly {@link swiftdex.catalog.MemberList.verify|verify} messages.
             * @function encode
             * @memberof swiftdex.catalog.MemberList
             * @static
             * @param {swiftdex.catalog.MemberList.$Properties} message MemberList message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            MemberList.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.names != null && message.names.length)
                    writer.uint32(/* id 1, wireType 2 =*/10).uint32s(message.names);
                if (message.members != null && message.members.length)
                    for (let i = 0; i < message.members.length; ++i)
                        writer.uint32(/* id 2, wireType 2 =*/18).bytes(message.members[i]);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a MemberList message from the specified reader or buffer.
             * @function decode
             * @memberof swiftdex.catalog.MemberList
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {swiftdex.catalog.MemberList & swiftdex.catalog.MemberList.$Shape} MemberList
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            MemberList.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.swiftdex.catalog.MemberList();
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
                                if (!(message.names && message.names.length))
                                    message.names = [];
                                reader.uint32s(message.names);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.names && message.names.length))
                                message.names = [];
                            message.names.push(reader.uint32());
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if (!(message.members && message.members.length))
                                message.members = [];
                            message.members.push(reader.bytes());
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

            return MemberList;
        })();

        catalog.Attribute = (function() {

            /**
             * Properties of an Attribute.
             * @typedef {Object} swiftdex.catalog.Attribute.$Properties
             * @property {number|null} [name] Attribute name
             * @property {number|null} [argumentText] Attribute argumentText
             * @property {swiftdex.catalog.Type.$Properties|null} [type] Attribute type
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of an Attribute.
             * @memberof swiftdex.catalog
             * @interface IAttribute
             * @augments swiftdex.catalog.Attribute.$Properties
             * @deprecated Use swiftdex.catalog.Attribute.$Properties instead.
             */

            /**
             * Shape of an Attribute.
             * @typedef {swiftdex.catalog.Attribute.$Properties} swiftdex.catalog.Attribute.$Shape
             */

            /**
             * Constructs a new Attribute.
             * @memberof swiftdex.catalog
             * @classdesc Represents an Attribute.
             * @constructor
             * @param {swiftdex.catalog.Attribute.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Attribute = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Attribute name.
             * @member {number} name
             * @memberof swiftdex.catalog.Attribute
             * @instance
             */
            Attribute.prototype.name = 0;

            /**
             * Attribute argumentText.
             * @member {number} argumentText
             * @memberof swiftdex.catalog.Attribute
             * @instance
             */
            Attribute.prototype.argumentText = 0;

            /**
             * Attribute type.
             * @member {swiftdex.catalog.Type.$Properties|null|undefined} type
             * @memberof swiftdex.catalog.Attribute
             * @instance
             */
            Attribute.prototype.type = null;

            /**
             * Encodes the specified Attribute message. Does not implicitly {@link swiftdex.catalog.Attribute.verify|verify} messages.
             * @function encode
             * @memberof swiftdex.catalog.Attribute
             * @static
             * @param {swiftdex.catalog.Attribute.$Properties} message Attribute message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Attribute.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.name != null && $Object.hasOwnProperty.call(message, "name") && message.name !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.name);
                if (message.argumentText != null && $Object.hasOwnProperty.call(message, "argumentText") && message.argumentText !== 0)
                    writer.uint32(/* id 2, wireType 0 =*/16).uint32(message.argumentText);
                if (message.type != null && $Object.hasOwnProperty.call(message, "type"))
                    $root.swiftdex.catalog.Type.encode(message.type, writer.uint32(/* id 3, wireType 2 =*/26).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes an Attribute message from the specified reader or buffer.
             * @function decode
             * @memberof swiftdex.catalog.Attribute
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Attribute & swiftdex.catalog.Attribute.$Shape} Attribute
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Attribute.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.swiftdex.catalog.Attribute();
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
                                message.name = value;
                            else
                                delete message.name;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.argumentText = value;
                            else
                                delete message.argumentText;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            message.type = $root.swiftdex.catalog.Type.decode(reader, reader.size(), $undefined, _depth + 1, message.type);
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

            return Attribute;
        })();

        catalog.GenericParameter = (function() {

            /**
             * Properties of a GenericParameter.
             * @typedef {Object} swiftdex.catalog.GenericParameter.$Properties
             * @property {number|null} [name] GenericParameter name
             * @property {boolean|null} [isPack] GenericParameter isPack
             * @property {swiftdex.catalog.Type.$Properties|null} [constraint] GenericParameter constraint
             * @property {swiftdex.catalog.Type.$Properties|null} [valueType] GenericParameter valueType
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a GenericParameter.
             * @memberof swiftdex.catalog
             * @interface IGenericParameter
             * @augments swiftdex.catalog.GenericParameter.$Properties
             * @deprecated Use swiftdex.catalog.GenericParameter.$Properties instead.
             */

            /**
             * Shape of a GenericParameter.
             * @typedef {swiftdex.catalog.GenericParameter.$Properties} swiftdex.catalog.GenericParameter.$Shape
             */

            /**
             * Constructs a new GenericParameter.
             * @memberof swiftdex.catalog
             * @classdesc Represents a GenericParameter.
             * @constructor
             * @param {swiftdex.catalog.GenericParameter.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const GenericParameter = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * GenericParameter name.
             * @member {number} name
             * @memberof swiftdex.catalog.GenericParameter
             * @instance
             */
            GenericParameter.prototype.name = 0;

            /**
             * GenericParameter isPack.
             * @member {boolean} isPack
             * @memberof swiftdex.catalog.GenericParameter
             * @instance
             */
            GenericParameter.prototype.isPack = false;

            /**
             * GenericParameter constraint.
             * @member {swiftdex.catalog.Type.$Properties|null|undefined} constraint
             * @memberof swiftdex.catalog.GenericParameter
             * @instance
             */
            GenericParameter.prototype.constraint = null;

            /**
             * GenericParameter valueType.
             * @member {swiftdex.catalog.Type.$Properties|null|undefined} valueType
             * @memberof swiftdex.catalog.GenericParameter
             * @instance
             */
            GenericParameter.prototype.valueType = null;

            /**
             * Encodes the specified GenericParameter message. Does not implicitly {@link swiftdex.catalog.GenericParameter.verify|verify} messages.
             * @function encode
             * @memberof swiftdex.catalog.GenericParameter
             * @static
             * @param {swiftdex.catalog.GenericParameter.$Properties} message GenericParameter message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            GenericParameter.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.name != null && $Object.hasOwnProperty.call(message, "name") && message.name !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.name);
                if (message.isPack != null && $Object.hasOwnProperty.call(message, "isPack") && message.isPack !== false)
                    writer.uint32(/* id 2, wireType 0 =*/16).bool(message.isPack);
                if (message.constraint != null && $Object.hasOwnProperty.call(message, "constraint"))
                    $root.swiftdex.catalog.Type.encode(message.constraint, writer.uint32(/* id 3, wireType 2 =*/26).fork(), _depth + 1).ldelim();
                if (message.valueType != null && $Object.hasOwnProperty.call(message, "valueType"))
                    $root.swiftdex.catalog.Type.encode(message.valueType, writer.uint32(/* id 4, wireType 2 =*/34).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a GenericParameter message from the specified reader or buffer.
             * @function decode
             * @memberof swiftdex.catalog.GenericParameter
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {swiftdex.catalog.GenericParameter & swiftdex.catalog.GenericParameter.$Shape} GenericParameter
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            GenericParameter.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.swiftdex.catalog.GenericParameter();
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
                                message.name = value;
                            else
                                delete message.name;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.bool())
                                message.isPack = value;
                            else
                                delete message.isPack;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            message.constraint = $root.swiftdex.catalog.Type.decode(reader, reader.size(), $undefined, _depth + 1, message.constraint);
                            continue;
                        }
                    case 4: {
                            if (wireType !== 2)
                                break;
                            message.valueType = $root.swiftdex.catalog.Type.decode(reader, reader.size(), $undefined, _depth + 1, message.valueType);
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

            return GenericParameter;
        })();

        catalog.Requirement = (function() {

            /**
             * Properties of a Requirement.
             * @typedef {Object} swiftdex.catalog.Requirement.$Properties
             * @property {boolean|null} [sameType] Requirement sameType
             * @property {swiftdex.catalog.Type.$Properties|null} [left] Requirement left
             * @property {swiftdex.catalog.Type.$Properties|null} [right] Requirement right
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Requirement.
             * @memberof swiftdex.catalog
             * @interface IRequirement
             * @augments swiftdex.catalog.Requirement.$Properties
             * @deprecated Use swiftdex.catalog.Requirement.$Properties instead.
             */

            /**
             * Shape of a Requirement.
             * @typedef {swiftdex.catalog.Requirement.$Properties} swiftdex.catalog.Requirement.$Shape
             */

            /**
             * Constructs a new Requirement.
             * @memberof swiftdex.catalog
             * @classdesc Represents a Requirement.
             * @constructor
             * @param {swiftdex.catalog.Requirement.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Requirement = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Requirement sameType.
             * @member {boolean} sameType
             * @memberof swiftdex.catalog.Requirement
             * @instance
             */
            Requirement.prototype.sameType = false;

            /**
             * Requirement left.
             * @member {swiftdex.catalog.Type.$Properties|null|undefined} left
             * @memberof swiftdex.catalog.Requirement
             * @instance
             */
            Requirement.prototype.left = null;

            /**
             * Requirement right.
             * @member {swiftdex.catalog.Type.$Properties|null|undefined} right
             * @memberof swiftdex.catalog.Requirement
             * @instance
             */
            Requirement.prototype.right = null;

            /**
             * Encodes the specified Requirement message. Does not implicitly {@link swiftdex.catalog.Requirement.verify|verify} messages.
             * @function encode
             * @memberof swiftdex.catalog.Requirement
             * @static
             * @param {swiftdex.catalog.Requirement.$Properties} message Requirement message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Requirement.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.sameType != null && $Object.hasOwnProperty.call(message, "sameType") && message.sameType !== false)
                    writer.uint32(/* id 1, wireType 0 =*/8).bool(message.sameType);
                if (message.left != null && $Object.hasOwnProperty.call(message, "left"))
                    $root.swiftdex.catalog.Type.encode(message.left, writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
                if (message.right != null && $Object.hasOwnProperty.call(message, "right"))
                    $root.swiftdex.catalog.Type.encode(message.right, writer.uint32(/* id 3, wireType 2 =*/26).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a Requirement message from the specified reader or buffer.
             * @function decode
             * @memberof swiftdex.catalog.Requirement
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Requirement & swiftdex.catalog.Requirement.$Shape} Requirement
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Requirement.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.swiftdex.catalog.Requirement();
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
                            if (value = reader.bool())
                                message.sameType = value;
                            else
                                delete message.sameType;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            message.left = $root.swiftdex.catalog.Type.decode(reader, reader.size(), $undefined, _depth + 1, message.left);
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            message.right = $root.swiftdex.catalog.Type.decode(reader, reader.size(), $undefined, _depth + 1, message.right);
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

            return Requirement;
        })();

        catalog.Parameter = (function() {

            /**
             * Properties of a Parameter.
             * @typedef {Object} swiftdex.catalog.Parameter.$Properties
             * @property {number|null} [label] Parameter label
             * @property {number|null} [name] Parameter name
             * @property {swiftdex.catalog.Type.$Properties|null} [type] Parameter type
             * @property {boolean|null} [variadic] Parameter variadic
             * @property {Array.<swiftdex.catalog.Attribute.$Properties>|null} [attributes] Parameter attributes
             * @property {number|null} [defaultText] Parameter defaultText
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Parameter.
             * @memberof swiftdex.catalog
             * @interface IParameter
             * @augments swiftdex.catalog.Parameter.$Properties
             * @deprecated Use swiftdex.catalog.Parameter.$Properties instead.
             */

            /**
             * Shape of a Parameter.
             * @typedef {swiftdex.catalog.Parameter.$Properties} swiftdex.catalog.Parameter.$Shape
             */

            /**
             * Constructs a new Parameter.
             * @memberof swiftdex.catalog
             * @classdesc Represents a Parameter.
             * @constructor
             * @param {swiftdex.catalog.Parameter.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Parameter = function (properties) {
                this.attributes = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Parameter label.
             * @member {number} label
             * @memberof swiftdex.catalog.Parameter
             * @instance
             */
            Parameter.prototype.label = 0;

            /**
             * Parameter name.
             * @member {number} name
             * @memberof swiftdex.catalog.Parameter
             * @instance
             */
            Parameter.prototype.name = 0;

            /**
             * Parameter type.
             * @member {swiftdex.catalog.Type.$Properties|null|undefined} type
             * @memberof swiftdex.catalog.Parameter
             * @instance
             */
            Parameter.prototype.type = null;

            /**
             * Parameter variadic.
             * @member {boolean} variadic
             * @memberof swiftdex.catalog.Parameter
             * @instance
             */
            Parameter.prototype.variadic = false;

            /**
             * Parameter attributes.
             * @member {Array.<swiftdex.catalog.Attribute.$Properties>} attributes
             * @memberof swiftdex.catalog.Parameter
             * @instance
             */
            Parameter.prototype.attributes = $util.emptyArray;

            /**
             * Parameter defaultText.
             * @member {number} defaultText
             * @memberof swiftdex.catalog.Parameter
             * @instance
             */
            Parameter.prototype.defaultText = 0;

            /**
             * Encodes the specified Parameter message. Does not implicitly {@link swiftdex.catalog.Parameter.verify|verify} messages.
             * @function encode
             * @memberof swiftdex.catalog.Parameter
             * @static
             * @param {swiftdex.catalog.Parameter.$Properties} message Parameter message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Parameter.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.label != null && $Object.hasOwnProperty.call(message, "label") && message.label !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.label);
                if (message.name != null && $Object.hasOwnProperty.call(message, "name") && message.name !== 0)
                    writer.uint32(/* id 2, wireType 0 =*/16).uint32(message.name);
                if (message.type != null && $Object.hasOwnProperty.call(message, "type"))
                    $root.swiftdex.catalog.Type.encode(message.type, writer.uint32(/* id 3, wireType 2 =*/26).fork(), _depth + 1).ldelim();
                if (message.variadic != null && $Object.hasOwnProperty.call(message, "variadic") && message.variadic !== false)
                    writer.uint32(/* id 4, wireType 0 =*/32).bool(message.variadic);
                if (message.attributes != null && message.attributes.length)
                    for (let i = 0; i < message.attributes.length; ++i)
                        $root.swiftdex.catalog.Attribute.encode(message.attributes[i], writer.uint32(/* id 5, wireType 2 =*/42).fork(), _depth + 1).ldelim();
                if (message.defaultText != null && $Object.hasOwnProperty.call(message, "defaultText") && message.defaultText !== 0)
                    writer.uint32(/* id 6, wireType 0 =*/48).uint32(message.defaultText);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a Parameter message from the specified reader or buffer.
             * @function decode
             * @memberof swiftdex.catalog.Parameter
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Parameter & swiftdex.catalog.Parameter.$Shape} Parameter
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Parameter.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.swiftdex.catalog.Parameter();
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
                                message.label = value;
                            else
                                delete message.label;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.name = value;
                            else
                                delete message.name;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            message.type = $root.swiftdex.catalog.Type.decode(reader, reader.size(), $undefined, _depth + 1, message.type);
                            continue;
                        }
                    case 4: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.bool())
                                message.variadic = value;
                            else
                                delete message.variadic;
                            continue;
                        }
                    case 5: {
                            if (wireType !== 2)
                                break;
                            if (!(message.attributes && message.attributes.length))
                                message.attributes = [];
                            message.attributes.push($root.swiftdex.catalog.Attribute.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 6: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.defaultText = value;
                            else
                                delete message.defaultText;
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

            return Parameter;
        })();

        /**
         * Throwing enum.
         * @name swiftdex.catalog.Throwing
         * @enum {number}
         * @property {number} THROWING_NONE=0 THROWING_NONE value
         * @property {number} THROWING_THROWS=1 THROWING_THROWS value
         * @property {number} THROWING_RETHROWS=2 THROWING_RETHROWS value
         */
        catalog.Throwing = (function() {
            const valuesById = $Object.create(null), values = $Object.create(valuesById);
            values[valuesById[0] = "THROWING_NONE"] = 0;
            values[valuesById[1] = "THROWING_THROWS"] = 1;
            values[valuesById[2] = "THROWING_RETHROWS"] = 2;
            return values;
        })();

        catalog.Effects = (function() {

            /**
             * Properties of an Effects.
             * @typedef {Object} swiftdex.catalog.Effects.$Properties
             * @property {boolean|null} [async] Effects async
             * @property {swiftdex.catalog.Throwing|null} [throws] Effects throws
             * @property {swiftdex.catalog.Type.$Properties|null} [thrownType] Effects thrownType
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of an Effects.
             * @memberof swiftdex.catalog
             * @interface IEffects
             * @augments swiftdex.catalog.Effects.$Properties
             * @deprecated Use swiftdex.catalog.Effects.$Properties instead.
             */

            /**
             * Shape of an Effects.
             * @typedef {swiftdex.catalog.Effects.$Properties} swiftdex.catalog.Effects.$Shape
             */

            /**
             * Constructs a new Effects.
             * @memberof swiftdex.catalog
             * @classdesc Represents an Effects.
             * @constructor
             * @param {swiftdex.catalog.Effects.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Effects = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Effects async.
             * @member {boolean} async
             * @memberof swiftdex.catalog.Effects
             * @instance
             */
            Effects.prototype.async = false;

            /**
             * Effects throws.
             * @member {swiftdex.catalog.Throwing} throws
             * @memberof swiftdex.catalog.Effects
             * @instance
             */
            Effects.prototype.throws = 0;

            /**
             * Effects thrownType.
             * @member {swiftdex.catalog.Type.$Properties|null|undefined} thrownType
             * @memberof swiftdex.catalog.Effects
             * @instance
             */
            Effects.prototype.thrownType = null;

            /**
             * Encodes the specified Effects message. Does not implicitly {@link swiftdex.catalog.Effects.verify|verify} messages.
             * @function encode
             * @memberof swiftdex.catalog.Effects
             * @static
             * @param {swiftdex.catalog.Effects.$Properties} message Effects message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Effects.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.async != null && $Object.hasOwnProperty.call(message, "async") && message.async !== false)
                    writer.uint32(/* id 1, wireType 0 =*/8).bool(message.async);
                if (message.throws != null && $Object.hasOwnProperty.call(message, "throws") && message.throws !== 0)
                    writer.uint32(/* id 2, wireType 0 =*/16).int32(message.throws);
                if (message.thrownType != null && $Object.hasOwnProperty.call(message, "thrownType"))
                    $root.swiftdex.catalog.Type.encode(message.thrownType, writer.uint32(/* id 3, wireType 2 =*/26).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes an Effects message from the specified reader or buffer.
             * @function decode
             * @memberof swiftdex.catalog.Effects
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Effects & swiftdex.catalog.Effects.$Shape} Effects
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Effects.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.swiftdex.catalog.Effects();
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
                            if (value = reader.bool())
                                message.async = value;
                            else
                                delete message.async;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.int32())
                                message.throws = value;
                            else
                                delete message.throws;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            message.thrownType = $root.swiftdex.catalog.Type.decode(reader, reader.size(), $undefined, _depth + 1, message.thrownType);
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

            return Effects;
        })();

        /**
         * AccessorKind enum.
         * @name swiftdex.catalog.AccessorKind
         * @enum {number}
         * @property {number} ACCESSOR_KIND_GET=0 ACCESSOR_KIND_GET value
         * @property {number} ACCESSOR_KIND_SET=1 ACCESSOR_KIND_SET value
         * @property {number} ACCESSOR_KIND_WILL_SET=2 ACCESSOR_KIND_WILL_SET value
         * @property {number} ACCESSOR_KIND_DID_SET=3 ACCESSOR_KIND_DID_SET value
         * @property {number} ACCESSOR_KIND_READ=4 ACCESSOR_KIND_READ value
         * @property {number} ACCESSOR_KIND_MODIFY=5 ACCESSOR_KIND_MODIFY value
         * @property {number} ACCESSOR_KIND_UNSAFE_ADDRESS=6 ACCESSOR_KIND_UNSAFE_ADDRESS value
         * @property {number} ACCESSOR_KIND_UNSAFE_MUTABLE_ADDRESS=7 ACCESSOR_KIND_UNSAFE_MUTABLE_ADDRESS value
         * @property {number} ACCESSOR_KIND_INIT=8 ACCESSOR_KIND_INIT value
         */
        catalog.AccessorKind = (function() {
            const valuesById = $Object.create(null), values = $Object.create(valuesById);
            values[valuesById[0] = "ACCESSOR_KIND_GET"] = 0;
            values[valuesById[1] = "ACCESSOR_KIND_SET"] = 1;
            values[valuesById[2] = "ACCESSOR_KIND_WILL_SET"] = 2;
            values[valuesById[3] = "ACCESSOR_KIND_DID_SET"] = 3;
            values[valuesById[4] = "ACCESSOR_KIND_READ"] = 4;
            values[valuesById[5] = "ACCESSOR_KIND_MODIFY"] = 5;
            values[valuesById[6] = "ACCESSOR_KIND_UNSAFE_ADDRESS"] = 6;
            values[valuesById[7] = "ACCESSOR_KIND_UNSAFE_MUTABLE_ADDRESS"] = 7;
            values[valuesById[8] = "ACCESSOR_KIND_INIT"] = 8;
            return values;
        })();

        catalog.Accessor = (function() {

            /**
             * Properties of an Accessor.
             * @typedef {Object} swiftdex.catalog.Accessor.$Properties
             * @property {swiftdex.catalog.AccessorKind|null} [kind] Accessor kind
             * @property {Array.<swiftdex.catalog.Attribute.$Properties>|null} [attributes] Accessor attributes
             * @property {number|null} [modifiers] Accessor modifiers
             * @property {swiftdex.catalog.Parameter.$Properties|null} [parameter] Accessor parameter
             * @property {swiftdex.catalog.Effects.$Properties|null} [effects] Accessor effects
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of an Accessor.
             * @memberof swiftdex.catalog
             * @interface IAccessor
             * @augments swiftdex.catalog.Accessor.$Properties
             * @deprecated Use swiftdex.catalog.Accessor.$Properties instead.
             */

            /**
             * Shape of an Accessor.
             * @typedef {swiftdex.catalog.Accessor.$Properties} swiftdex.catalog.Accessor.$Shape
             */

            /**
             * Constructs a new Accessor.
             * @memberof swiftdex.catalog
             * @classdesc Represents an Accessor.
             * @constructor
             * @param {swiftdex.catalog.Accessor.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Accessor = function (properties) {
                this.attributes = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Accessor kind.
             * @member {swiftdex.catalog.AccessorKind} kind
             * @memberof swiftdex.catalog.Accessor
             * @instance
             */
            Accessor.prototype.kind = 0;

            /**
             * Accessor attributes.
             * @member {Array.<swiftdex.catalog.Attribute.$Properties>} attributes
             * @memberof swiftdex.catalog.Accessor
             * @instance
             */
            Accessor.prototype.attributes = $util.emptyArray;

            /**
             * Accessor modifiers.
             * @member {number} modifiers
             * @memberof swiftdex.catalog.Accessor
             * @instance
             */
            Accessor.prototype.modifiers = 0;

            /**
             * Accessor parameter.
             * @member {swiftdex.catalog.Parameter.$Properties|null|undefined} parameter
             * @memberof swiftdex.catalog.Accessor
             * @instance
             */
            Accessor.prototype.parameter = null;

            /**
             * Accessor effects.
             * @member {swiftdex.catalog.Effects.$Properties|null|undefined} effects
             * @memberof swiftdex.catalog.Accessor
             * @instance
             */
            Accessor.prototype.effects = null;

            /**
             * Encodes the specified Accessor message. Does not implicitly {@link swiftdex.catalog.Accessor.verify|verify} messages.
             * @function encode
             * @memberof swiftdex.catalog.Accessor
             * @static
             * @param {swiftdex.catalog.Accessor.$Properties} message Accessor message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Accessor.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.kind != null && $Object.hasOwnProperty.call(message, "kind") && message.kind !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).int32(message.kind);
                if (message.attributes != null && message.attributes.length)
                    for (let i = 0; i < message.attributes.length; ++i)
                        $root.swiftdex.catalog.Attribute.encode(message.attributes[i], writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
                if (message.modifiers != null && $Object.hasOwnProperty.call(message, "modifiers") && message.modifiers !== 0)
                    writer.uint32(/* id 3, wireType 0 =*/24).uint32(message.modifiers);
                if (message.parameter != null && $Object.hasOwnProperty.call(message, "parameter"))
                    $root.swiftdex.catalog.Parameter.encode(message.parameter, writer.uint32(/* id 4, wireType 2 =*/34).fork(), _depth + 1).ldelim();
                if (message.effects != null && $Object.hasOwnProperty.call(message, "effects"))
                    $root.swiftdex.catalog.Effects.encode(message.effects, writer.uint32(/* id 5, wireType 2 =*/42).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes an Accessor message from the specified reader or buffer.
             * @function decode
             * @memberof swiftdex.catalog.Accessor
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Accessor & swiftdex.catalog.Accessor.$Shape} Accessor
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Accessor.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.swiftdex.catalog.Accessor();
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
                            if (value = reader.int32())
                                message.kind = value;
                            else
                                delete message.kind;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if (!(message.attributes && message.attributes.length))
                                message.attributes = [];
                            message.attributes.push($root.swiftdex.catalog.Attribute.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 3: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.modifiers = value;
                            else
                                delete message.modifiers;
                            continue;
                        }
                    case 4: {
                            if (wireType !== 2)
                                break;
                            message.parameter = $root.swiftdex.catalog.Parameter.decode(reader, reader.size(), $undefined, _depth + 1, message.parameter);
                            continue;
                        }
                    case 5: {
                            if (wireType !== 2)
                                break;
                            message.effects = $root.swiftdex.catalog.Effects.decode(reader, reader.size(), $undefined, _depth + 1, message.effects);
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

            return Accessor;
        })();

        /**
         * TypeKind enum.
         * @name swiftdex.catalog.TypeKind
         * @enum {number}
         * @property {number} TYPE_KIND_NAMED_TYPE=0 TYPE_KIND_NAMED_TYPE value
         * @property {number} TYPE_KIND_ARRAY_TYPE=1 TYPE_KIND_ARRAY_TYPE value
         * @property {number} TYPE_KIND_OPTIONAL_TYPE=2 TYPE_KIND_OPTIONAL_TYPE value
         * @property {number} TYPE_KIND_UNWRAPPED_TYPE=3 TYPE_KIND_UNWRAPPED_TYPE value
         * @property {number} TYPE_KIND_METATYPE=4 TYPE_KIND_METATYPE value
         * @property {number} TYPE_KIND_PROTOCOL_METATYPE=5 TYPE_KIND_PROTOCOL_METATYPE value
         * @property {number} TYPE_KIND_SOME_TYPE=6 TYPE_KIND_SOME_TYPE value
         * @property {number} TYPE_KIND_ANY_TYPE=7 TYPE_KIND_ANY_TYPE value
         * @property {number} TYPE_KIND_REPEAT_TYPE=8 TYPE_KIND_REPEAT_TYPE value
         * @property {number} TYPE_KIND_EACH_TYPE=9 TYPE_KIND_EACH_TYPE value
         * @property {number} TYPE_KIND_SUPPRESSED_TYPE=10 TYPE_KIND_SUPPRESSED_TYPE value
         * @property {number} TYPE_KIND_PAREN_TYPE=11 TYPE_KIND_PAREN_TYPE value
         * @property {number} TYPE_KIND_DICTIONARY_TYPE=12 TYPE_KIND_DICTIONARY_TYPE value
         * @property {number} TYPE_KIND_TUPLE_TYPE=13 TYPE_KIND_TUPLE_TYPE value
         * @property {number} TYPE_KIND_FUNCTION_TYPE=14 TYPE_KIND_FUNCTION_TYPE value
         * @property {number} TYPE_KIND_COMPOSITION_TYPE=15 TYPE_KIND_COMPOSITION_TYPE value
         * @property {number} TYPE_KIND_ATTRIBUTED_TYPE=16 TYPE_KIND_ATTRIBUTED_TYPE value
         * @property {number} TYPE_KIND_PLACEHOLDER_TYPE=17 TYPE_KIND_PLACEHOLDER_TYPE value
         * @property {number} TYPE_KIND_MISSING_TYPE=18 TYPE_KIND_MISSING_TYPE value
         * @property {number} TYPE_KIND_INTEGER=19 TYPE_KIND_INTEGER value
         * @property {number} TYPE_KIND_INLINE_ARRAY=20 TYPE_KIND_INLINE_ARRAY value
         */
        catalog.TypeKind = (function() {
            const valuesById = $Object.create(null), values = $Object.create(valuesById);
            values[valuesById[0] = "TYPE_KIND_NAMED_TYPE"] = 0;
            values[valuesById[1] = "TYPE_KIND_ARRAY_TYPE"] = 1;
            values[valuesById[2] = "TYPE_KIND_OPTIONAL_TYPE"] = 2;
            values[valuesById[3] = "TYPE_KIND_UNWRAPPED_TYPE"] = 3;
            values[valuesById[4] = "TYPE_KIND_METATYPE"] = 4;
            values[valuesById[5] = "TYPE_KIND_PROTOCOL_METATYPE"] = 5;
            values[valuesById[6] = "TYPE_KIND_SOME_TYPE"] = 6;
            values[valuesById[7] = "TYPE_KIND_ANY_TYPE"] = 7;
            values[valuesById[8] = "TYPE_KIND_REPEAT_TYPE"] = 8;
            values[valuesById[9] = "TYPE_KIND_EACH_TYPE"] = 9;
            values[valuesById[10] = "TYPE_KIND_SUPPRESSED_TYPE"] = 10;
            values[valuesById[11] = "TYPE_KIND_PAREN_TYPE"] = 11;
            values[valuesById[12] = "TYPE_KIND_DICTIONARY_TYPE"] = 12;
            values[valuesById[13] = "TYPE_KIND_TUPLE_TYPE"] = 13;
            values[valuesById[14] = "TYPE_KIND_FUNCTION_TYPE"] = 14;
            values[valuesById[15] = "TYPE_KIND_COMPOSITION_TYPE"] = 15;
            values[valuesById[16] = "TYPE_KIND_ATTRIBUTED_TYPE"] = 16;
            values[valuesById[17] = "TYPE_KIND_PLACEHOLDER_TYPE"] = 17;
            values[valuesById[18] = "TYPE_KIND_MISSING_TYPE"] = 18;
            values[valuesById[19] = "TYPE_KIND_INTEGER"] = 19;
            values[valuesById[20] = "TYPE_KIND_INLINE_ARRAY"] = 20;
            return values;
        })();

        catalog.Type = (function() {

            /**
             * Properties of a Type.
             * @typedef {Object} swiftdex.catalog.Type.$Properties
             * @property {swiftdex.catalog.TypeKind|null} [kind] Type kind
             * @property {number|null} [name] Type name
             * @property {swiftdex.catalog.Type.$Properties|null} [base] Type base
             * @property {Array.<swiftdex.catalog.Type.$Properties>|null} [types] Type types
             * @property {Array.<swiftdex.catalog.Parameter.$Properties>|null} [elements] Type elements
             * @property {swiftdex.catalog.Effects.$Properties|null} [effects] Type effects
             * @property {Array.<swiftdex.catalog.Attribute.$Properties>|null} [attributes] Type attributes
             * @property {Array.<number>|null} [specifiers] Type specifiers
             * @property {number|null} [module] Type module
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Type.
             * @memberof swiftdex.catalog
             * @interface IType
             * @augments swiftdex.catalog.Type.$Properties
             * @deprecated Use swiftdex.catalog.Type.$Properties instead.
             */

            /**
             * Shape of a Type.
             * @typedef {swiftdex.catalog.Type.$Properties} swiftdex.catalog.Type.$Shape
             */

            /**
             * Constructs a new Type.
             * @memberof swiftdex.catalog
             * @classdesc Represents a Type.
             * @constructor
             * @param {swiftdex.catalog.Type.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Type = function (properties) {
                this.types = [];
                this.elements = [];
                this.attributes = [];
                this.specifiers = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Type kind.
             * @member {swiftdex.catalog.TypeKind} kind
             * @memberof swiftdex.catalog.Type
             * @instance
             */
            Type.prototype.kind = 0;

            /**
             * Type name.
             * @member {number} name
             * @memberof swiftdex.catalog.Type
             * @instance
             */
            Type.prototype.name = 0;

            /**
             * Type base.
             * @member {swiftdex.catalog.Type.$Properties|null|undefined} base
             * @memberof swiftdex.catalog.Type
             * @instance
             */
            Type.prototype.base = null;

            /**
             * Type types.
             * @member {Array.<swiftdex.catalog.Type.$Properties>} types
             * @memberof swiftdex.catalog.Type
             * @instance
             */
            Type.prototype.types = $util.emptyArray;

            /**
             * Type elements.
             * @member {Array.<swiftdex.catalog.Parameter.$Properties>} elements
             * @memberof swiftdex.catalog.Type
             * @instance
             */
            Type.prototype.elements = $util.emptyArray;

            /**
             * Type effects.
             * @member {swiftdex.catalog.Effects.$Properties|null|undefined} effects
             * @memberof swiftdex.catalog.Type
             * @instance
             */
            Type.prototype.effects = null;

            /**
             * Type attributes.
             * @member {Array.<swiftdex.catalog.Attribute.$Properties>} attributes
             * @memberof swiftdex.catalog.Type
             * @instance
             */
            Type.prototype.attributes = $util.emptyArray;

            /**
             * Type specifiers.
             * @member {Array.<number>} specifiers
             * @memberof swiftdex.catalog.Type
             * @instance
             */
            Type.prototype.specifiers = $util.emptyArray;

            /**
             * Type module.
             * @member {number} module
             * @memberof swiftdex.catalog.Type
             * @instance
             */
            Type.prototype.module = 0;

            /**
             * Encodes the specified Type message. Does not implicitly {@link swiftdex.catalog.Type.verify|verify} messages.
             * @function encode
             * @memberof swiftdex.catalog.Type
             * @static
             * @param {swiftdex.catalog.Type.$Properties} message Type message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Type.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.kind != null && $Object.hasOwnProperty.call(message, "kind") && message.kind !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).int32(message.kind);
                if (message.name != null && $Object.hasOwnProperty.call(message, "name") && message.name !== 0)
                    writer.uint32(/* id 2, wireType 0 =*/16).uint32(message.name);
                if (message.base != null && $Object.hasOwnProperty.call(message, "base"))
                    $root.swiftdex.catalog.Type.encode(message.base, writer.uint32(/* id 3, wireType 2 =*/26).fork(), _depth + 1).ldelim();
                if (message.types != null && message.types.length)
                    for (let i = 0; i < message.types.length; ++i)
                        $root.swiftdex.catalog.Type.encode(message.types[i], writer.uint32(/* id 4, wireType 2 =*/34).fork(), _depth + 1).ldelim();
                if (message.elements != null && message.elements.length)
                    for (let i = 0; i < message.elements.length; ++i)
                        $root.swiftdex.catalog.Parameter.encode(message.elements[i], writer.uint32(/* id 5, wireType 2 =*/42).fork(), _depth + 1).ldelim();
                if (message.effects != null && $Object.hasOwnProperty.call(message, "effects"))
                    $root.swiftdex.catalog.Effects.encode(message.effects, writer.uint32(/* id 6, wireType 2 =*/50).fork(), _depth + 1).ldelim();
                if (message.attributes != null && message.attributes.length)
                    for (let i = 0; i < message.attributes.length; ++i)
                        $root.swiftdex.catalog.Attribute.encode(message.attributes[i], writer.uint32(/* id 7, wireType 2 =*/58).fork(), _depth + 1).ldelim();
                if (message.specifiers != null && message.specifiers.length)
                    for (let i = 0; i < message.specifiers.length; ++i)
                        writer.uint32(/* id 8, wireType 0 =*/64).uint32(message.specifiers[i]);
                if (message.module != null && $Object.hasOwnProperty.call(message, "module") && message.module !== 0)
                    writer.uint32(/* id 9, wireType 0 =*/72).uint32(message.module);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a Type message from the specified reader or buffer.
             * @function decode
             * @memberof swiftdex.catalog.Type
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Type & swiftdex.catalog.Type.$Shape} Type
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Type.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.swiftdex.catalog.Type();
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
                            if (value = reader.int32())
                                message.kind = value;
                            else
                                delete message.kind;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.name = value;
                            else
                                delete message.name;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            message.base = $root.swiftdex.catalog.Type.decode(reader, reader.size(), $undefined, _depth + 1, message.base);
                            continue;
                        }
                    case 4: {
                            if (wireType !== 2)
                                break;
                            if (!(message.types && message.types.length))
                                message.types = [];
                            message.types.push($root.swiftdex.catalog.Type.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 5: {
                            if (wireType !== 2)
                                break;
                            if (!(message.elements && message.elements.length))
                                message.elements = [];
                            message.elements.push($root.swiftdex.catalog.Parameter.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 6: {
                            if (wireType !== 2)
                                break;
                            message.effects = $root.swiftdex.catalog.Effects.decode(reader, reader.size(), $undefined, _depth + 1, message.effects);
                            continue;
                        }
                    case 7: {
                            if (wireType !== 2)
                                break;
                            if (!(message.attributes && message.attributes.length))
                                message.attributes = [];
                            message.attributes.push($root.swiftdex.catalog.Attribute.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 8: {
                            if (wireType === 2) {
                                if (!(message.specifiers && message.specifiers.length))
                                    message.specifiers = [];
                                reader.uint32s(message.specifiers);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.specifiers && message.specifiers.length))
                                message.specifiers = [];
                            message.specifiers.push(reader.uint32());
                            continue;
                        }
                    case 9: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.module = value;
                            else
                                delete message.module;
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

            return Type;
        })();

        return catalog;
    })();

    return swiftdex;
})();

export {
  $root as default
};
