/** What a message means, where its receiver's class is known. */
import { RelationRole, Role } from "../../../store/vocabulary.js";
import { hasMissingSuperclass } from "./names.js";
import type { Declared, Nominal, ValueEntity } from "../../semantics/model/entities.js";
import { type CType, defaultSetter, getterOf, type Member, selectorOf, setterOf } from "../parser/tree.js";
import { memberKey, ownerUsr } from "../usr.js";
import type { LocalContainer } from "./local-declarations.js";
import type { LocalSymbol, UseRecorder } from "./recorder.js";

/** An object whose class or protocol is known, or that class itself. */
export interface Receiver {
  name: string;
  /** Undefined for a class that only this file declares. */
  nominal: Nominal | undefined;
  isClass: boolean;
  /** `super`, whose messages are not dispatched. */
  isFixed?: boolean;
}

/** A selector, or a property's name with what is done to it. */
export interface Send {
  selector: string;
  pos: number;
  /** `Read` and `Write` bits, for dot syntax. */
  access?: number;
}

const SAME_OBJECT = /^(self|copy|retain|autorelease|init([A-Z_:].*)?)$/;

export function localSymbol(container: LocalContainer, member: Member): LocalSymbol {
  const side = member.isClass ? "class" : "instance";
  const labels =
    member.kind === "method" ? member.parameters.map((_, at) => `${(at && member.pieces[at]) || "_"}:`) : [];
  return {
    usr: ownerUsr(container) + memberKey(member),
    name: member.kind === "method" ? `${member.pieces[0]}(${labels.join("")})` : member.name.text,
    kind: `${side}-${member.kind}`,
    container: container.name.text,
  };
}

export function localTypeSymbol(container: LocalContainer): LocalSymbol {
  const kind = container.kind === "protocol" ? "protocol" : "class";
  return { usr: ownerUsr(container), name: container.name.text, kind, container: "" };
}

function rolesOf(isProperty: boolean, { selector, access }: Send): number {
  if (!isProperty) return Role.Call;
  return access ?? (selector.endsWith(":") ? Role.Write : Role.Read);
}

export class Receivers {
  constructor(
    private readonly containers: readonly LocalContainer[],
    readonly recorder: UseRecorder,
  ) {}

  /** An instance of the class or protocol, if there is one of that name. */
  named(name: string, isProtocol = false): Receiver | undefined {
    const nominal = this.recorder.names.type(name, isProtocol);
    return nominal || this.localType(name, isProtocol) ? { name, nominal, isClass: false } : undefined;
  }

  localType(name: string, isProtocol = false): LocalContainer | undefined {
    return this.containers.find((each) => each.name.text === name && each.kind === (isProtocol ? "protocol" : "class"));
  }

  ofType(type: CType, self: Receiver): Receiver | undefined {
    if (type.kind === "pointer" && type.to.kind === "named") return this.named(type.to.name);
    if (type.kind !== "named") return undefined;
    if (type.name === "instancetype") return { ...self, isClass: false, isFixed: false };
    const [protocol] = type.args;
    return type.args.length === 1 && protocol.kind === "named" ? this.named(protocol.name, true) : undefined;
  }

  superOf({ name, nominal, isClass }: Receiver): Receiver | undefined {
    const parent = nominal && this.recorder.names.superclassOf(nominal);
    const found = parent ? this.instanceOf(parent) : this.named(this.localType(name)?.superclass?.name ?? "");
    return found && { ...found, isClass, isFixed: true };
  }

  /** The type of a property, with nothing recorded. */
  typeOfProperty(receiver: Receiver, name: string): Receiver | undefined {
    return this.find(receiver, name)?.result;
  }

  /** Records the use, and gives what it returns. */
  send(receiver: Receiver | undefined, send: Send): Receiver | undefined {
    const { recorder } = this;
    const { selector, pos, access = 0 } = send;
    const selectors = access & Role.Write ? [selector, defaultSetter(selector)] : [selector];
    const found = receiver && selectors.map((each) => this.find(receiver, each)).find(Boolean);
    if (found) {
      const { target, isProperty } = found;
      const isDynamic = !receiver.isClass && !receiver.isFixed;
      const received =
        isDynamic && !isProperty && receiver.nominal
          ? [recorder.out.relation(RelationRole.ReceivedBy, receiver.nominal)]
          : [];
      recorder.use(target, pos, rolesOf(isProperty, send) | (isDynamic ? Role.Dynamic : 0), received);
    } else if (!receiver?.nominal || receiver.nominal.isProtocol || hasMissingSuperclass(receiver.nominal)) {
      for (const each of selectors) recorder.possibleUse(each, pos, ({ kind }) => rolesOf(kind === "variable", send));
    }
    if (!receiver) return undefined;
    if (selector === "class") return { ...receiver, isClass: true };
    if (receiver.isClass ? /^(alloc|new)$/.test(selector) : SAME_OBJECT.test(selector))
      return { ...receiver, isClass: false, isFixed: false };
    return found?.result;
  }

  private instanceOf(nominal: Nominal): Receiver {
    return { name: this.recorder.names.nameOf(nominal), nominal, isClass: false };
  }

  /** A header's declaration wins over this file's, which has the same USR if it is of the same class. */
  private find(receiver: Receiver, selector: string, depth = 0): Found | undefined {
    const { names } = this.recorder;
    const member = receiver.nominal && names.member(receiver.nominal, selector, receiver.isClass);
    const local = this.findLocal(receiver, selector);
    if (member && (!local || names.isOwnMember(member, receiver.nominal!))) return this.described(member, receiver);
    if (local || receiver.nominal || depth > this.containers.length) return local;
    const parent = this.superOf(receiver);
    return parent && this.find(parent, selector, depth + 1);
  }

  private described(member: ValueEntity, receiver: Receiver): Found {
    const type = this.recorder.names.resultOf(member);
    const result = type === "self" ? { ...receiver, isClass: false, isFixed: false } : type && this.instanceOf(type);
    return { target: member, isProperty: member.kind === "variable", result };
  }

  private findLocal(receiver: Receiver, selector: string): Found | undefined {
    const selectorsOf = (member: Member): string[] =>
      member.kind === "method" ? [selectorOf(member)] : [member.name.text, getterOf(member), setterOf(member)];
    for (const container of this.containers) {
      if (container.name.text !== receiver.name) continue;
      const member = container.members.find(
        (each) => each.isClass === receiver.isClass && selectorsOf(each).includes(selector),
      );
      if (!member) continue;
      const result = this.ofType(member.kind === "method" ? member.result : member.type, receiver);
      return { target: localSymbol(container, member), isProperty: member.kind === "property", result };
    }
    return undefined;
  }
}

interface Found {
  target: Declared | LocalSymbol;
  isProperty: boolean;
  result: Receiver | undefined;
}
