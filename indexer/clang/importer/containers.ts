/** Classes, protocols and categories, with their properties and subscripts. */
import { type Declaration, type ExtensionDeclaration, Modifier, type NominalDeclaration } from "../../syntax/tree.js";
import type { GenericParameter, TypeNode } from "../../syntax/tree.js";
import { propertyName } from "../naming/needless-words.js";
import { plainNameOf } from "../naming/swift-name.js";
import { afterLeadingTypeName, lowercaseInitial } from "../naming/words.js";
import { attributeOf, type Container, type CType, getterOf, type Member, type Method } from "../parser/tree.js";
import { type Property, selectorOf, setterOf } from "../parser/tree.js";
import { containerUsr, memberKey, ownerUsr } from "../usr.js";
import type { ImportContext } from "./context.js";
import { withFormerNames } from "./former-names.js";
import { type MemberContext, MethodImporter } from "./methods.js";
import { accessor, callable, clangProtocol, clangType, extension, type Head, modified, named } from "./nodes.js";
import { nominal, parameter, standard, UNAVAILABLE, variable, withAttribute } from "./nodes.js";
import { typeNameOf } from "./type-names.js";
import { classNameOf, isVoid, type TypeImporter } from "./types.js";

/** Each getter's setter. */
const SUBSCRIPTS: ReadonlyMap<string, string> = new Map([
  ["objectAtIndexedSubscript:", "setObject:atIndexedSubscript:"],
  ["objectForKeyedSubscript:", "setObject:forKeyedSubscript:"],
]);

const propertyKey = (isClass: boolean, name: string): string => `(${isClass ? "cpy" : "py"})${name}`;
const isWritable = ({ traits }: Property): boolean => !traits.has("readonly");

const isMarkedDesignated = (member: Member): boolean => !!attributeOf(member, "objc_designated_initializer");

function accessorKeys(property: Property): string[] {
  const side = property.isClass ? "(cm)" : "(im)";
  return [getterOf(property), ...(isWritable(property) ? [setterOf(property)] : [])].map((each) => side + each);
}

export class ContainerImporter {
  /** The members of the class and all its categories, or of the protocol. */
  private readonly own: Member[];
  private readonly ownKeys: Set<string>;
  private readonly accessors: Set<string>;
  private readonly inheritedMembers: Member[];
  private readonly inheritedKeys: Set<string>;
  private readonly sdkKeys: ReadonlySet<string>;
  private readonly members: MemberContext;

  constructor(
    private readonly container: Container,
    private readonly context: ImportContext,
    private readonly types: TypeImporter,
  ) {
    const { scope, sdk } = context;
    const name = container.name.text;
    const isProtocol = container.kind === "protocol";
    const { read, unread } = isProtocol ? { read: [], unread: undefined } : context.lineage(name);
    const membersOf = (className: string): Member[] => scope.containersOf(className).flatMap((each) => each.members);
    this.own = isProtocol ? container.members : membersOf(name);
    this.inheritedMembers = read.slice(1).flatMap((each) => membersOf(each.name.text));
    this.ownKeys = new Set(this.own.map(memberKey));
    this.inheritedKeys = new Set(this.inheritedMembers.map(memberKey));
    this.sdkKeys = unread === undefined ? new Set() : sdk.memberKeys(unread);
    const all = [...this.own, ...this.inheritedMembers];
    this.accessors = new Set(all.flatMap((each) => (each.kind === "property" ? accessorKeys(each) : [])));
    const propertyLike = all.filter(
      (each) => each.kind === "property" || (!each.parameters.length && !isVoid(each.result)),
    );
    const properties = new Set(
      isProtocol ? [] : propertyLike.map((each) => propertyKey(each.isClass, lowercaseInitial(each.name.text))),
    );
    const type = typeNameOf({ kind: "named", name, args: [] }, context);
    this.members = {
      container,
      typeParameters: this.typeParameters(),
      owner: (isClass) => ({
        type,
        hasProperty: (each) => [properties, this.sdkKeys].some((keys) => keys.has(propertyKey(isClass, each))),
      }),
      hasMethod: (selector) => this.ownKeys.has(`(im)${selector}`),
    };
  }

  importType(name: string): NominalDeclaration {
    const { container, context, types } = this;
    const head = context.head(container, container.name, containerUsr(container));
    const protocols = container.protocols.map(clangProtocol);
    if (container.kind === "protocol") return nominal("protocol", head, name, protocols, this.importMembers());
    const { superclass } = container;
    const position = { at: container.name, bridges: false, typeParameters: this.members.typeParameters };
    const inherited = superclass
      ? [types.classType(superclass.name, superclass.args, position), ...protocols]
      : protocols;
    const genericParameters = types.typeParametersOf(container.name.text).map(({ name, bound }): GenericParameter => {
      const node = bound && types.import(bound, position)?.node;
      const constraint = node?.kind === "anyType" ? node.base : (node ?? standard("AnyObject"));
      return { name: name.text, namePos: -1, isPack: false, constraint };
    });
    const marked = this.own.some(isMarkedDesignated) ? head : withAttribute(head, "_inheritsDesignatedInitializers");
    const type = nominal("class", { ...marked, access: "open" }, name, inherited, this.importMembers());
    return { ...type, genericParameters };
  }

  importCategory(): ExtensionDeclaration {
    const { container } = this;
    const head = this.context.head(container, container.name, containerUsr(container));
    const { text, pos, end } = container.name;
    const extended = { ...clangType(text), pos, namePos: pos, end };
    return extension(extended, this.importMembers(), container.protocols.map(clangProtocol), head);
  }

  /** A category may rename its class's type parameters. Those that Swift drops stand for `Any`. */
  private typeParameters(): Map<string, TypeNode> {
    const name = this.container.name.text;
    const known = this.context.scope.classes.get(name)
      ? this.types.typeParametersOf(name).map((each) => each.name.text)
      : (this.context.sdk.find(name)?.genericParameters.map((each) => each.name) ?? []);
    return new Map(this.container.typeParameters.map((each, index) => [each.name.text, named(known[index] ?? "Any")]));
  }

  private importMembers(): Declaration[] {
    const { container, context } = this;
    return container.members.flatMap((member) => {
      const key = memberKey(member);
      const usr = ownerUsr(container) + key;
      if (this.accessors.has(key) || !context.claim(usr)) return [];
      return withFormerNames(member, (each) => {
        const isOverride = this.inheritedKeys.has(key) || (container.kind === "class" && this.sdkKeys.has(key));
        const modifiers = (each.isOptional ? Modifier.Optional : 0) | (isOverride ? Modifier.Override : 0);
        const head = modified(context.head(each, each.name, usr), modifiers);
        if (container.kind !== "protocol") head.access = "open";
        return each.kind === "property" ? this.property(each, head) : this.method(this.withInheritedName(each), head);
      });
    });
  }

  /** A method that overrides another, or meets a requirement, has that one's Swift name. */
  private withInheritedName(method: Method): Method {
    const key = memberKey(method);
    const requirements = this.container.protocols.flatMap(
      (name) => this.context.scope.protocols.get(name)?.members ?? [],
    );
    const original = [...this.inheritedMembers, ...requirements].findLast((each) => memberKey(each) === key);
    const inherited = original?.attributes.filter(({ name }) => name.startsWith("swift_")) ?? [];
    return inherited.length > 0 ? { ...method, attributes: [...inherited, ...method.attributes] } : method;
  }

  private property(property: Property, head: Head): Declaration[] {
    const { name, traits, isClass } = property;
    const getter = getterOf(property);
    const isWeak = traits.has("weak");
    const written: CType = isWeak ? { nullability: "nullable", ...property.type } : property.type;
    const type = this.types.declared(written, { at: name, bridges: true, typeParameters: this.members.typeParameters });
    if (!type) return [];
    // A class extension may declare it again, to let it be set.
    const writable = this.own.find(
      (each): each is Property =>
        each.kind === "property" && memberKey(each) === memberKey(property) && isWritable(each),
    );
    const placed = modified(head, isClass ? Modifier.Class : 0);
    if (attributeOf(property, "swift_import_as_accessors")) {
      const get = callable("func", placed, getter, [], type);
      const set =
        writable && callable("func", placed, setterOf(writable).slice(0, -1), [parameter("", name.text, type)]);
      const usrs = accessorKeys(writable ?? property).map((key) => ownerUsr(this.container) + key);
      return (set ? [get, set] : [get]).map((each, index) => ({ ...each, usr: usrs[index] }));
    }
    const cName = typeNameOf(property.type, this.context).isBoolean ? getter : name.text;
    const isOfOwner = classNameOf(property.type) === this.container.name.text;
    const { base } = plainNameOf(property, propertyName(cName, this.members.owner(isClass), isOfOwner));
    const accessors = [accessor("get", getter), ...(writable ? [accessor("set", setterOf(writable))] : [])];
    return [variable(modified(placed, isWeak ? Modifier.Weak : 0), base, type, accessors)];
  }

  private method(method: Method, head: Head): Declaration[] {
    const selector = selectorOf(method);
    const forms = new MethodImporter(method, this.members, this.context, this.types).import(head);
    const [plain] = forms;
    // Swift cannot call a variadic method, say, but Objective-C can.
    if (!plain) {
      const side = modified({ ...head, attributes: [UNAVAILABLE] }, method.isClass ? Modifier.Class : 0);
      return [callable("func", side, method.pieces[0], [])];
    }
    const setter = method.isClass ? undefined : SUBSCRIPTS.get(selector);
    if (setter !== undefined && plain.result) {
      const accessors = [
        accessor("get", selector),
        ...(this.members.hasMethod(setter) ? [accessor("set", setter)] : []),
      ];
      const parameters = [{ ...plain.parameters[0], label: undefined }];
      return [{ ...callable("subscript", head, "subscript", parameters, plain.result), accessors }];
    }
    const isSubscriptSetter = [...SUBSCRIPTS].some(
      ([getter, each]) => each === selector && this.members.hasMethod(getter),
    );
    if (isSubscriptSetter || (plain.kind === "init" && method.isClass && this.hasInitializerLike(method)))
      return forms.map((each) => ({ ...each, attributes: [UNAVAILABLE] }));
    if (plain.kind !== "init") return forms;
    const isConvenience = this.container.kind !== "protocol" && !this.isDesignated(method);
    const placed = modified({ ...plain, access: "public" }, isConvenience ? Modifier.Convenience : 0);
    // An `init` that says nothing of its result has the nullability of the one that it overrides.
    const overrides = selector === "init" && this.sdkKeys.has("(im)init");
    const failable = overrides && plain.failable === "!" ? undefined : plain.failable;
    return [{ ...plain, ...placed, failable }];
  }

  /** An initializer wins over the factory method of the same Swift name. */
  private hasInitializerLike(factory: Method): boolean {
    const [first] = factory.pieces;
    const rest = afterLeadingTypeName(first, this.container.name.text);
    const key = `(im)init${rest}${selectorOf(factory).slice(first.length)}`;
    return (
      rest !== undefined &&
      !attributeOf(factory, "swift_name") &&
      (this.ownKeys.has(key) || this.inheritedKeys.has(key) || this.sdkKeys.has(key))
    );
  }

  /** Where a class marks none of its initializers as designated, all of its own are. */
  private isDesignated(method: Method): boolean {
    return isMarkedDesignated(method) || (this.container.categoryName === "" && !this.own.some(isMarkedDesignated));
  }
}
