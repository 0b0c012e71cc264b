import * as $protobuf from "protobufjs/minimal.js";
import Long = require("long");

/** Namespace swiftdex. */
export namespace swiftdex {

    /** Namespace catalog. */
    namespace catalog {

        /**
         * Properties of a Catalog.
         * @deprecated Use swiftdex.catalog.Catalog.$Properties instead.
         */
        interface ICatalog extends swiftdex.catalog.Catalog.$Properties {
        }

        /** Represents a Catalog. */
        class Catalog {

            /**
             * Constructs a new Catalog.
             * @param [properties] Properties to set
             */
            constructor(properties?: swiftdex.catalog.Catalog.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Catalog formatVersion. */
            formatVersion: number;

            /** Catalog digest. */
            digest: Uint8Array;

            /** Catalog module. */
            module: string;

            /** Catalog isClang. */
            isClang: boolean;

            /** Catalog origin. */
            origin?: (swiftdex.catalog.Origin.$Properties|null);

            /** Catalog imports. */
            imports: swiftdex.catalog.Import.$Properties[];

            /** Catalog strings. */
            strings?: (swiftdex.catalog.StringTable.$Properties|null);

            /** Catalog topLevel. */
            topLevel: Uint8Array;

            /** Catalog extensions. */
            extensions: Uint8Array;

            /** Catalog baseDigest. */
            baseDigest: Uint8Array;

            /**
             * Encodes the specified Catalog message. Does not implicitly {@link swiftdex.catalog.Catalog.verify|verify} messages.
             * @param message Catalog message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: swiftdex.catalog.Catalog.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Catalog message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Catalog & swiftdex.catalog.Catalog.$Shape} Catalog
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): swiftdex.catalog.Catalog & swiftdex.catalog.Catalog.$Shape;
        }

        namespace Catalog {

            /** Properties of a Catalog. */
            interface $Properties {

                /** Catalog formatVersion */
                formatVersion?: (number|null);

                /** Catalog digest */
                digest?: (Uint8Array|null);

                /** Catalog module */
                module?: (string|null);

                /** Catalog isClang */
                isClang?: (boolean|null);

                /** Catalog origin */
                origin?: (swiftdex.catalog.Origin.$Properties|null);

                /** Catalog imports */
                imports?: (swiftdex.catalog.Import.$Properties[]|null);

                /** Catalog strings */
                strings?: (swiftdex.catalog.StringTable.$Properties|null);

                /** Catalog topLevel */
                topLevel?: (Uint8Array|null);

                /** Catalog extensions */
                extensions?: (Uint8Array|null);

                /** Catalog baseDigest */
                baseDigest?: (Uint8Array|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Catalog. */
            type $Shape = swiftdex.catalog.Catalog.$Properties;
        }

        /**
         * Properties of an Origin.
         * @deprecated Use swiftdex.catalog.Origin.$Properties instead.
         */
        interface IOrigin extends swiftdex.catalog.Origin.$Properties {
        }

        /** Represents an Origin. */
        class Origin {

            /**
             * Constructs a new Origin.
             * @param [properties] Properties to set
             */
            constructor(properties?: swiftdex.catalog.Origin.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Origin compiler. */
            compiler: string;

            /** Origin target. */
            target: string;

            /** Origin source. */
            source: string;

            /**
             * Encodes the specified Origin message. Does not implicitly {@link swiftdex.catalog.Origin.verify|verify} messages.
             * @param message Origin message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: swiftdex.catalog.Origin.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Origin message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Origin & swiftdex.catalog.Origin.$Shape} Origin
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): swiftdex.catalog.Origin & swiftdex.catalog.Origin.$Shape;
        }

        namespace Origin {

            /** Properties of an Origin. */
            interface $Properties {

                /** Origin compiler */
                compiler?: (string|null);

                /** Origin target */
                target?: (string|null);

                /** Origin source */
                source?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an Origin. */
            type $Shape = swiftdex.catalog.Origin.$Properties;
        }

        /**
         * Properties of an Import.
         * @deprecated Use swiftdex.catalog.Import.$Properties instead.
         */
        interface IImport extends swiftdex.catalog.Import.$Properties {
        }

        /** Represents an Import. */
        class Import {

            /**
             * Constructs a new Import.
             * @param [properties] Properties to set
             */
            constructor(properties?: swiftdex.catalog.Import.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Import module. */
            module: string;

            /** Import exported. */
            exported: boolean;

            /**
             * Encodes the specified Import message. Does not implicitly {@link swiftdex.catalog.Import.verify|verify} messages.
             * @param message Import message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: swiftdex.catalog.Import.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Import message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Import & swiftdex.catalog.Import.$Shape} Import
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): swiftdex.catalog.Import & swiftdex.catalog.Import.$Shape;
        }

        namespace Import {

            /** Properties of an Import. */
            interface $Properties {

                /** Import module */
                module?: (string|null);

                /** Import exported */
                exported?: (boolean|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an Import. */
            type $Shape = swiftdex.catalog.Import.$Properties;
        }

        /**
         * Properties of a StringTable.
         * @deprecated Use swiftdex.catalog.StringTable.$Properties instead.
         */
        interface IStringTable extends swiftdex.catalog.StringTable.$Properties {
        }

        /** Represents a StringTable. */
        class StringTable {

            /**
             * Constructs a new StringTable.
             * @param [properties] Properties to set
             */
            constructor(properties?: swiftdex.catalog.StringTable.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** StringTable bounds. */
            bounds: Uint8Array;

            /** StringTable data. */
            data: Uint8Array;

            /**
             * Encodes the specified StringTable message. Does not implicitly {@link swiftdex.catalog.StringTable.verify|verify} messages.
             * @param message StringTable message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: swiftdex.catalog.StringTable.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a StringTable message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {swiftdex.catalog.StringTable & swiftdex.catalog.StringTable.$Shape} StringTable
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): swiftdex.catalog.StringTable & swiftdex.catalog.StringTable.$Shape;
        }

        namespace StringTable {

            /** Properties of a StringTable. */
            interface $Properties {

                /** StringTable bounds */
                bounds?: (Uint8Array|null);

                /** StringTable data */
                data?: (Uint8Array|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a StringTable. */
            type $Shape = swiftdex.catalog.StringTable.$Properties;
        }

        /**
         * Properties of a NameTable.
         * @deprecated Use swiftdex.catalog.NameTable.$Properties instead.
         */
        interface INameTable extends swiftdex.catalog.NameTable.$Properties {
        }

        /** Represents a NameTable. */
        class NameTable {

            /**
             * Constructs a new NameTable.
             * @param [properties] Properties to set
             */
            constructor(properties?: swiftdex.catalog.NameTable.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** NameTable slots. */
            slots: number[];

            /** NameTable entries. */
            entries: swiftdex.catalog.NameEntry.$Properties[];

            /**
             * Encodes the specified NameTable message. Does not implicitly {@link swiftdex.catalog.NameTable.verify|verify} messages.
             * @param message NameTable message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: swiftdex.catalog.NameTable.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a NameTable message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {swiftdex.catalog.NameTable & swiftdex.catalog.NameTable.$Shape} NameTable
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): swiftdex.catalog.NameTable & swiftdex.catalog.NameTable.$Shape;
        }

        namespace NameTable {

            /** Properties of a NameTable. */
            interface $Properties {

                /** NameTable slots */
                slots?: (number[]|null);

                /** NameTable entries */
                entries?: (swiftdex.catalog.NameEntry.$Properties[]|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a NameTable. */
            type $Shape = swiftdex.catalog.NameTable.$Properties;
        }

        /**
         * Properties of a NameEntry.
         * @deprecated Use swiftdex.catalog.NameEntry.$Properties instead.
         */
        interface INameEntry extends swiftdex.catalog.NameEntry.$Properties {
        }

        /** Represents a NameEntry. */
        class NameEntry {

            /**
             * Constructs a new NameEntry.
             * @param [properties] Properties to set
             */
            constructor(properties?: swiftdex.catalog.NameEntry.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** NameEntry name. */
            name: number;

            /** NameEntry declarations. */
            declarations: swiftdex.catalog.Declaration.$Properties[];

            /**
             * Encodes the specified NameEntry message. Does not implicitly {@link swiftdex.catalog.NameEntry.verify|verify} messages.
             * @param message NameEntry message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: swiftdex.catalog.NameEntry.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a NameEntry message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {swiftdex.catalog.NameEntry & swiftdex.catalog.NameEntry.$Shape} NameEntry
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): swiftdex.catalog.NameEntry & swiftdex.catalog.NameEntry.$Shape;
        }

        namespace NameEntry {

            /** Properties of a NameEntry. */
            interface $Properties {

                /** NameEntry name */
                name?: (number|null);

                /** NameEntry declarations */
                declarations?: (swiftdex.catalog.Declaration.$Properties[]|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a NameEntry. */
            type $Shape = swiftdex.catalog.NameEntry.$Properties;
        }

        /** DeclarationKind enum. */
        enum DeclarationKind {

            /** DECLARATION_KIND_FUNC value */
            DECLARATION_KIND_FUNC = 0,

            /** DECLARATION_KIND_INIT value */
            DECLARATION_KIND_INIT = 1,

            /** DECLARATION_KIND_DEINIT value */
            DECLARATION_KIND_DEINIT = 2,

            /** DECLARATION_KIND_SUBSCRIPT value */
            DECLARATION_KIND_SUBSCRIPT = 3,

            /** DECLARATION_KIND_MACRO value */
            DECLARATION_KIND_MACRO = 4,

            /** DECLARATION_KIND_VARIABLE value */
            DECLARATION_KIND_VARIABLE = 5,

            /** DECLARATION_KIND_ENUM_CASE value */
            DECLARATION_KIND_ENUM_CASE = 6,

            /** DECLARATION_KIND_TYPEALIAS value */
            DECLARATION_KIND_TYPEALIAS = 7,

            /** DECLARATION_KIND_ASSOCIATEDTYPE value */
            DECLARATION_KIND_ASSOCIATEDTYPE = 8,

            /** DECLARATION_KIND_STRUCT value */
            DECLARATION_KIND_STRUCT = 9,

            /** DECLARATION_KIND_CLASS value */
            DECLARATION_KIND_CLASS = 10,

            /** DECLARATION_KIND_ENUM value */
            DECLARATION_KIND_ENUM = 11,

            /** DECLARATION_KIND_PROTOCOL value */
            DECLARATION_KIND_PROTOCOL = 12,

            /** DECLARATION_KIND_ACTOR value */
            DECLARATION_KIND_ACTOR = 13,

            /** DECLARATION_KIND_EXTENSION value */
            DECLARATION_KIND_EXTENSION = 14,

            /** DECLARATION_KIND_OPERATOR value */
            DECLARATION_KIND_OPERATOR = 15,

            /** DECLARATION_KIND_PRECEDENCE_GROUP value */
            DECLARATION_KIND_PRECEDENCE_GROUP = 16
        }

        /** Access enum. */
        enum Access {

            /** ACCESS_NONE value */
            ACCESS_NONE = 0,

            /** ACCESS_PRIVATE value */
            ACCESS_PRIVATE = 1,

            /** ACCESS_FILEPRIVATE value */
            ACCESS_FILEPRIVATE = 2,

            /** ACCESS_INTERNAL value */
            ACCESS_INTERNAL = 3,

            /** ACCESS_PACKAGE value */
            ACCESS_PACKAGE = 4,

            /** ACCESS_PUBLIC value */
            ACCESS_PUBLIC = 5,

            /** ACCESS_OPEN value */
            ACCESS_OPEN = 6
        }

        /** Failable enum. */
        enum Failable {

            /** FAILABLE_NONE value */
            FAILABLE_NONE = 0,

            /** FAILABLE_OPTIONAL value */
            FAILABLE_OPTIONAL = 1,

            /** FAILABLE_UNWRAPPED value */
            FAILABLE_UNWRAPPED = 2
        }

        /** Associativity enum. */
        enum Associativity {

            /** ASSOCIATIVITY_NONE value */
            ASSOCIATIVITY_NONE = 0,

            /** ASSOCIATIVITY_LEFT value */
            ASSOCIATIVITY_LEFT = 1,

            /** ASSOCIATIVITY_RIGHT value */
            ASSOCIATIVITY_RIGHT = 2
        }

        /**
         * Properties of a Declaration.
         * @deprecated Use swiftdex.catalog.Declaration.$Properties instead.
         */
        interface IDeclaration extends swiftdex.catalog.Declaration.$Properties {
        }

        /** Represents a Declaration. */
        class Declaration {

            /**
             * Constructs a new Declaration.
             * @param [properties] Properties to set
             */
            constructor(properties?: swiftdex.catalog.Declaration.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Declaration kind. */
            kind: swiftdex.catalog.DeclarationKind;

            /** Declaration name. */
            name: number;

            /** Declaration attributes. */
            attributes: swiftdex.catalog.Attribute.$Properties[];

            /** Declaration modifiers. */
            modifiers: number;

            /** Declaration access. */
            access: swiftdex.catalog.Access;

            /** Declaration usr. */
            usr: number;

            /** Declaration usrPrefix. */
            usrPrefix: number;

            /** Declaration genericParameters. */
            genericParameters: swiftdex.catalog.GenericParameter.$Properties[];

            /** Declaration parameters. */
            parameters: swiftdex.catalog.Parameter.$Properties[];

            /** Declaration effects. */
            effects?: (swiftdex.catalog.Effects.$Properties|null);

            /** Declaration type. */
            type?: (swiftdex.catalog.Type.$Properties|null);

            /** Declaration inherited. */
            inherited: swiftdex.catalog.Type.$Properties[];

            /** Declaration requirements. */
            requirements: swiftdex.catalog.Requirement.$Properties[];

            /** Declaration accessors. */
            accessors: swiftdex.catalog.Accessor.$Properties[];

            /** Declaration members. */
            members: Uint8Array;

            /** Declaration isLet. */
            isLet: boolean;

            /** Declaration setterAccess. */
            setterAccess: swiftdex.catalog.Access;

            /** Declaration failable. */
            failable: swiftdex.catalog.Failable;

            /** Declaration hasPayload. */
            hasPayload: boolean;

            /** Declaration precedenceGroup. */
            precedenceGroup: number;

            /** Declaration associativity. */
            associativity: swiftdex.catalog.Associativity;

            /** Declaration assignment. */
            assignment: boolean;

            /** Declaration higherThan. */
            higherThan: number[];

            /** Declaration lowerThan. */
            lowerThan: number[];

            /**
             * Encodes the specified Declaration message. Does not implicitly {@link swiftdex.catalog.Declaration.verify|verify} messages.
             * @param message Declaration message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: swiftdex.catalog.Declaration.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Declaration message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Declaration & swiftdex.catalog.Declaration.$Shape} Declaration
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): swiftdex.catalog.Declaration & swiftdex.catalog.Declaration.$Shape;
        }

        namespace Declaration {

            /** Properties of a Declaration. */
            interface $Properties {

                /** Declaration kind */
                kind?: (swiftdex.catalog.DeclarationKind|null);

                /** Declaration name */
                name?: (number|null);

                /** Declaration attributes */
                attributes?: (swiftdex.catalog.Attribute.$Properties[]|null);

                /** Declaration modifiers */
                modifiers?: (number|null);

                /** Declaration access */
                access?: (swiftdex.catalog.Access|null);

                /** Declaration usr */
                usr?: (number|null);

                /** Declaration usrPrefix */
                usrPrefix?: (number|null);

                /** Declaration genericParameters */
                genericParameters?: (swiftdex.catalog.GenericParameter.$Properties[]|null);

                /** Declaration parameters */
                parameters?: (swiftdex.catalog.Parameter.$Properties[]|null);

                /** Declaration effects */
                effects?: (swiftdex.catalog.Effects.$Properties|null);

                /** Declaration type */
                type?: (swiftdex.catalog.Type.$Properties|null);

                /** Declaration inherited */
                inherited?: (swiftdex.catalog.Type.$Properties[]|null);

                /** Declaration requirements */
                requirements?: (swiftdex.catalog.Requirement.$Properties[]|null);

                /** Declaration accessors */
                accessors?: (swiftdex.catalog.Accessor.$Properties[]|null);

                /** Declaration members */
                members?: (Uint8Array|null);

                /** Declaration isLet */
                isLet?: (boolean|null);

                /** Declaration setterAccess */
                setterAccess?: (swiftdex.catalog.Access|null);

                /** Declaration failable */
                failable?: (swiftdex.catalog.Failable|null);

                /** Declaration hasPayload */
                hasPayload?: (boolean|null);

                /** Declaration precedenceGroup */
                precedenceGroup?: (number|null);

                /** Declaration associativity */
                associativity?: (swiftdex.catalog.Associativity|null);

                /** Declaration assignment */
                assignment?: (boolean|null);

                /** Declaration higherThan */
                higherThan?: (number[]|null);

                /** Declaration lowerThan */
                lowerThan?: (number[]|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Declaration. */
            type $Shape = swiftdex.catalog.Declaration.$Properties;
        }

        /**
         * Properties of a MemberList.
         * @deprecated Use swiftdex.catalog.MemberList.$Properties instead.
         */
        interface IMemberList extends swiftdex.catalog.MemberList.$Properties {
        }

        /** Represents a MemberList. */
        class MemberList {

            /**
             * Constructs a new MemberList.
             * @param [properties] Properties to set
             */
            constructor(properties?: swiftdex.catalog.MemberList.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** MemberList names. */
            names: number[];

            /** MemberList members. */
            members: Uint8Array[];

            /**
             * Encodes the specified MemberList message. Does not implicitly {@link swiftdex.catalog.MemberList.verify|verify} messages.
             * @param message MemberList message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: swiftdex.catalog.MemberList.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a MemberList message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {swiftdex.catalog.MemberList & swiftdex.catalog.MemberList.$Shape} MemberList
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): swiftdex.catalog.MemberList & swiftdex.catalog.MemberList.$Shape;
        }

        namespace MemberList {

            /** Properties of a MemberList. */
            interface $Properties {

                /** MemberList names */
                names?: (number[]|null);

                /** MemberList members */
                members?: (Uint8Array[]|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a MemberList. */
            type $Shape = swiftdex.catalog.MemberList.$Properties;
        }

        /**
         * Properties of an Attribute.
         * @deprecated Use swiftdex.catalog.Attribute.$Properties instead.
         */
        interface IAttribute extends swiftdex.catalog.Attribute.$Properties {
        }

        /** Represents an Attribute. */
        class Attribute {

            /**
             * Constructs a new Attribute.
             * @param [properties] Properties to set
             */
            constructor(properties?: swiftdex.catalog.Attribute.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Attribute name. */
            name: number;

            /** Attribute argumentText. */
            argumentText: number;

            /** Attribute type. */
            type?: (swiftdex.catalog.Type.$Properties|null);

            /**
             * Encodes the specified Attribute message. Does not implicitly {@link swiftdex.catalog.Attribute.verify|verify} messages.
             * @param message Attribute message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: swiftdex.catalog.Attribute.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Attribute message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Attribute & swiftdex.catalog.Attribute.$Shape} Attribute
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): swiftdex.catalog.Attribute & swiftdex.catalog.Attribute.$Shape;
        }

        namespace Attribute {

            /** Properties of an Attribute. */
            interface $Properties {

                /** Attribute name */
                name?: (number|null);

                /** Attribute argumentText */
                argumentText?: (number|null);

                /** Attribute type */
                type?: (swiftdex.catalog.Type.$Properties|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an Attribute. */
            type $Shape = swiftdex.catalog.Attribute.$Properties;
        }

        /**
         * Properties of a GenericParameter.
         * @deprecated Use swiftdex.catalog.GenericParameter.$Properties instead.
         */
        interface IGenericParameter extends swiftdex.catalog.GenericParameter.$Properties {
        }

        /** Represents a GenericParameter. */
        class GenericParameter {

            /**
             * Constructs a new GenericParameter.
             * @param [properties] Properties to set
             */
            constructor(properties?: swiftdex.catalog.GenericParameter.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** GenericParameter name. */
            name: number;

            /** GenericParameter isPack. */
            isPack: boolean;

            /** GenericParameter constraint. */
            constraint?: (swiftdex.catalog.Type.$Properties|null);

            /** GenericParameter valueType. */
            valueType?: (swiftdex.catalog.Type.$Properties|null);

            /**
             * Encodes the specified GenericParameter message. Does not implicitly {@link swiftdex.catalog.GenericParameter.verify|verify} messages.
             * @param message GenericParameter message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: swiftdex.catalog.GenericParameter.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a GenericParameter message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {swiftdex.catalog.GenericParameter & swiftdex.catalog.GenericParameter.$Shape} GenericParameter
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): swiftdex.catalog.GenericParameter & swiftdex.catalog.GenericParameter.$Shape;
        }

        namespace GenericParameter {

            /** Properties of a GenericParameter. */
            interface $Properties {

                /** GenericParameter name */
                name?: (number|null);

                /** GenericParameter isPack */
                isPack?: (boolean|null);

                /** GenericParameter constraint */
                constraint?: (swiftdex.catalog.Type.$Properties|null);

                /** GenericParameter valueType */
                valueType?: (swiftdex.catalog.Type.$Properties|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a GenericParameter. */
            type $Shape = swiftdex.catalog.GenericParameter.$Properties;
        }

        /**
         * Properties of a Requirement.
         * @deprecated Use swiftdex.catalog.Requirement.$Properties instead.
         */
        interface IRequirement extends swiftdex.catalog.Requirement.$Properties {
        }

        /** Represents a Requirement. */
        class Requirement {

            /**
             * Constructs a new Requirement.
             * @param [properties] Properties to set
             */
            constructor(properties?: swiftdex.catalog.Requirement.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Requirement sameType. */
            sameType: boolean;

            /** Requirement left. */
            left?: (swiftdex.catalog.Type.$Properties|null);

            /** Requirement right. */
            right?: (swiftdex.catalog.Type.$Properties|null);

            /**
             * Encodes the specified Requirement message. Does not implicitly {@link swiftdex.catalog.Requirement.verify|verify} messages.
             * @param message Requirement message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: swiftdex.catalog.Requirement.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Requirement message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Requirement & swiftdex.catalog.Requirement.$Shape} Requirement
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): swiftdex.catalog.Requirement & swiftdex.catalog.Requirement.$Shape;
        }

        namespace Requirement {

            /** Properties of a Requirement. */
            interface $Properties {

                /** Requirement sameType */
                sameType?: (boolean|null);

                /** Requirement left */
                left?: (swiftdex.catalog.Type.$Properties|null);

                /** Requirement right */
                right?: (swiftdex.catalog.Type.$Properties|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Requirement. */
            type $Shape = swiftdex.catalog.Requirement.$Properties;
        }

        /**
         * Properties of a Parameter.
         * @deprecated Use swiftdex.catalog.Parameter.$Properties instead.
         */
        interface IParameter extends swiftdex.catalog.Parameter.$Properties {
        }

        /** Represents a Parameter. */
        class Parameter {

            /**
             * Constructs a new Parameter.
             * @param [properties] Properties to set
             */
            constructor(properties?: swiftdex.catalog.Parameter.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Parameter label. */
            label: number;

            /** Parameter name. */
            name: number;

            /** Parameter type. */
            type?: (swiftdex.catalog.Type.$Properties|null);

            /** Parameter variadic. */
            variadic: boolean;

            /** Parameter attributes. */
            attributes: swiftdex.catalog.Attribute.$Properties[];

            /** Parameter defaultText. */
            defaultText: number;

            /**
             * Encodes the specified Parameter message. Does not implicitly {@link swiftdex.catalog.Parameter.verify|verify} messages.
             * @param message Parameter message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: swiftdex.catalog.Parameter.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Parameter message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Parameter & swiftdex.catalog.Parameter.$Shape} Parameter
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): swiftdex.catalog.Parameter & swiftdex.catalog.Parameter.$Shape;
        }

        namespace Parameter {

            /** Properties of a Parameter. */
            interface $Properties {

                /** Parameter label */
                label?: (number|null);

                /** Parameter name */
                name?: (number|null);

                /** Parameter type */
                type?: (swiftdex.catalog.Type.$Properties|null);

                /** Parameter variadic */
                variadic?: (boolean|null);

                /** Parameter attributes */
                attributes?: (swiftdex.catalog.Attribute.$Properties[]|null);

                /** Parameter defaultText */
                defaultText?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Parameter. */
            type $Shape = swiftdex.catalog.Parameter.$Properties;
        }

        /** Throwing enum. */
        enum Throwing {

            /** THROWING_NONE value */
            THROWING_NONE = 0,

            /** THROWING_THROWS value */
            THROWING_THROWS = 1,

            /** THROWING_RETHROWS value */
            THROWING_RETHROWS = 2
        }

        /**
         * Properties of an Effects.
         * @deprecated Use swiftdex.catalog.Effects.$Properties instead.
         */
        interface IEffects extends swiftdex.catalog.Effects.$Properties {
        }

        /** Represents an Effects. */
        class Effects {

            /**
             * Constructs a new Effects.
             * @param [properties] Properties to set
             */
            constructor(properties?: swiftdex.catalog.Effects.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Effects async. */
            async: boolean;

            /** Effects throws. */
            throws: swiftdex.catalog.Throwing;

            /** Effects thrownType. */
            thrownType?: (swiftdex.catalog.Type.$Properties|null);

            /**
             * Encodes the specified Effects message. Does not implicitly {@link swiftdex.catalog.Effects.verify|verify} messages.
             * @param message Effects message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: swiftdex.catalog.Effects.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Effects message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Effects & swiftdex.catalog.Effects.$Shape} Effects
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): swiftdex.catalog.Effects & swiftdex.catalog.Effects.$Shape;
        }

        namespace Effects {

            /** Properties of an Effects. */
            interface $Properties {

                /** Effects async */
                async?: (boolean|null);

                /** Effects throws */
                throws?: (swiftdex.catalog.Throwing|null);

                /** Effects thrownType */
                thrownType?: (swiftdex.catalog.Type.$Properties|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an Effects. */
            type $Shape = swiftdex.catalog.Effects.$Properties;
        }

        /** AccessorKind enum. */
        enum AccessorKind {

            /** ACCESSOR_KIND_GET value */
            ACCESSOR_KIND_GET = 0,

            /** ACCESSOR_KIND_SET value */
            ACCESSOR_KIND_SET = 1,

            /** ACCESSOR_KIND_WILL_SET value */
            ACCESSOR_KIND_WILL_SET = 2,

            /** ACCESSOR_KIND_DID_SET value */
            ACCESSOR_KIND_DID_SET = 3,

            /** ACCESSOR_KIND_READ value */
            ACCESSOR_KIND_READ = 4,

            /** ACCESSOR_KIND_MODIFY value */
            ACCESSOR_KIND_MODIFY = 5,

            /** ACCESSOR_KIND_UNSAFE_ADDRESS value */
            ACCESSOR_KIND_UNSAFE_ADDRESS = 6,

            /** ACCESSOR_KIND_UNSAFE_MUTABLE_ADDRESS value */
            ACCESSOR_KIND_UNSAFE_MUTABLE_ADDRESS = 7,

            /** ACCESSOR_KIND_INIT value */
            ACCESSOR_KIND_INIT = 8
        }

        /**
         * Properties of an Accessor.
         * @deprecated Use swiftdex.catalog.Accessor.$Properties instead.
         */
        interface IAccessor extends swiftdex.catalog.Accessor.$Properties {
        }

        /** Represents an Accessor. */
        class Accessor {

            /**
             * Constructs a new Accessor.
             * @param [properties] Properties to set
             */
            constructor(properties?: swiftdex.catalog.Accessor.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Accessor kind. */
            kind: swiftdex.catalog.AccessorKind;

            /** Accessor attributes. */
            attributes: swiftdex.catalog.Attribute.$Properties[];

            /** Accessor modifiers. */
            modifiers: number;

            /** Accessor parameter. */
            parameter?: (swiftdex.catalog.Parameter.$Properties|null);

            /** Accessor effects. */
            effects?: (swiftdex.catalog.Effects.$Properties|null);

            /**
             * Encodes the specified Accessor message. Does not implicitly {@link swiftdex.catalog.Accessor.verify|verify} messages.
             * @param message Accessor message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: swiftdex.catalog.Accessor.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Accessor message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Accessor & swiftdex.catalog.Accessor.$Shape} Accessor
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): swiftdex.catalog.Accessor & swiftdex.catalog.Accessor.$Shape;
        }

        namespace Accessor {

            /** Properties of an Accessor. */
            interface $Properties {

                /** Accessor kind */
                kind?: (swiftdex.catalog.AccessorKind|null);

                /** Accessor attributes */
                attributes?: (swiftdex.catalog.Attribute.$Properties[]|null);

                /** Accessor modifiers */
                modifiers?: (number|null);

                /** Accessor parameter */
                parameter?: (swiftdex.catalog.Parameter.$Properties|null);

                /** Accessor effects */
                effects?: (swiftdex.catalog.Effects.$Properties|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an Accessor. */
            type $Shape = swiftdex.catalog.Accessor.$Properties;
        }

        /** TypeKind enum. */
        enum TypeKind {

            /** TYPE_KIND_NAMED_TYPE value */
            TYPE_KIND_NAMED_TYPE = 0,

            /** TYPE_KIND_ARRAY_TYPE value */
            TYPE_KIND_ARRAY_TYPE = 1,

            /** TYPE_KIND_OPTIONAL_TYPE value */
            TYPE_KIND_OPTIONAL_TYPE = 2,

            /** TYPE_KIND_UNWRAPPED_TYPE value */
            TYPE_KIND_UNWRAPPED_TYPE = 3,

            /** TYPE_KIND_METATYPE value */
            TYPE_KIND_METATYPE = 4,

            /** TYPE_KIND_PROTOCOL_METATYPE value */
            TYPE_KIND_PROTOCOL_METATYPE = 5,

            /** TYPE_KIND_SOME_TYPE value */
            TYPE_KIND_SOME_TYPE = 6,

            /** TYPE_KIND_ANY_TYPE value */
            TYPE_KIND_ANY_TYPE = 7,

            /** TYPE_KIND_REPEAT_TYPE value */
            TYPE_KIND_REPEAT_TYPE = 8,

            /** TYPE_KIND_EACH_TYPE value */
            TYPE_KIND_EACH_TYPE = 9,

            /** TYPE_KIND_SUPPRESSED_TYPE value */
            TYPE_KIND_SUPPRESSED_TYPE = 10,

            /** TYPE_KIND_PAREN_TYPE value */
            TYPE_KIND_PAREN_TYPE = 11,

            /** TYPE_KIND_DICTIONARY_TYPE value */
            TYPE_KIND_DICTIONARY_TYPE = 12,

            /** TYPE_KIND_TUPLE_TYPE value */
            TYPE_KIND_TUPLE_TYPE = 13,

            /** TYPE_KIND_FUNCTION_TYPE value */
            TYPE_KIND_FUNCTION_TYPE = 14,

            /** TYPE_KIND_COMPOSITION_TYPE value */
            TYPE_KIND_COMPOSITION_TYPE = 15,

            /** TYPE_KIND_ATTRIBUTED_TYPE value */
            TYPE_KIND_ATTRIBUTED_TYPE = 16,

            /** TYPE_KIND_PLACEHOLDER_TYPE value */
            TYPE_KIND_PLACEHOLDER_TYPE = 17,

            /** TYPE_KIND_MISSING_TYPE value */
            TYPE_KIND_MISSING_TYPE = 18,

            /** TYPE_KIND_INTEGER value */
            TYPE_KIND_INTEGER = 19,

            /** TYPE_KIND_INLINE_ARRAY value */
            TYPE_KIND_INLINE_ARRAY = 20
        }

        /**
         * Properties of a Type.
         * @deprecated Use swiftdex.catalog.Type.$Properties instead.
         */
        interface IType extends swiftdex.catalog.Type.$Properties {
        }

        /** Represents a Type. */
        class Type {

            /**
             * Constructs a new Type.
             * @param [properties] Properties to set
             */
            constructor(properties?: swiftdex.catalog.Type.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Type kind. */
            kind: swiftdex.catalog.TypeKind;

            /** Type name. */
            name: number;

            /** Type base. */
            base?: (swiftdex.catalog.Type.$Properties|null);

            /** Type types. */
            types: swiftdex.catalog.Type.$Properties[];

            /** Type elements. */
            elements: swiftdex.catalog.Parameter.$Properties[];

            /** Type effects. */
            effects?: (swiftdex.catalog.Effects.$Properties|null);

            /** Type attributes. */
            attributes: swiftdex.catalog.Attribute.$Properties[];

            /** Type specifiers. */
            specifiers: number[];

            /** Type module. */
            module: number;

            /**
             * Encodes the specified Type message. Does not implicitly {@link swiftdex.catalog.Type.verify|verify} messages.
             * @param message Type message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: swiftdex.catalog.Type.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Type message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {swiftdex.catalog.Type & swiftdex.catalog.Type.$Shape} Type
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): swiftdex.catalog.Type & swiftdex.catalog.Type.$Shape;
        }

        namespace Type {

            /** Properties of a Type. */
            interface $Properties {

                /** Type kind */
                kind?: (swiftdex.catalog.TypeKind|null);

                /** Type name */
                name?: (number|null);

                /** Type base */
                base?: (swiftdex.catalog.Type.$Properties|null);

                /** Type types */
                types?: (swiftdex.catalog.Type.$Properties[]|null);

                /** Type elements */
                elements?: (swiftdex.catalog.Parameter.$Properties[]|null);

                /** Type effects */
                effects?: (swiftdex.catalog.Effects.$Properties|null);

                /** Type attributes */
                attributes?: (swiftdex.catalog.Attribute.$Properties[]|null);

                /** Type specifiers */
                specifiers?: (number[]|null);

                /** Type module */
                module?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Type. */
            type $Shape = swiftdex.catalog.Type.$Properties;
        }
    }
}
