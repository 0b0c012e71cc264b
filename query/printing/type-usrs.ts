/** The mangled names by which SourceKit identifies types. */
import type { ValueEntity } from "../../indexer/semantics/model/entities.js";
import {
  type FunctionType,
  type Type,
  functionType,
  metatype,
  plainParam,
} from "../../indexer/semantics/model/types.js";
import {
  type GenericSignature,
  EntityMangler,
  allGenericParams,
  callableType,
  signatureOf,
  variableType,
} from "../analysis/front-end.js";
import type { Spelling } from "./spelling.js";

class TypeUsrMangler extends EntityMangler {
  value(entity: ValueEntity): void {
    this.within(entity, () => {
      if (entity.kind === "variable") {
        const type = this.signature.reduce(variableType(entity));
        this.labels(type);
        return this.type(type);
      }
      let type = this.signature.reduce(callableType(entity)) as FunctionType;
      if (entity.form === "case")
        type = functionType([plainParam(metatype(type.result))], entity.isPlainCase ? type.result : type);
      this.labels(type);
      this.functionSignature(type, entity.form === "init" ? "consuming" : "borrowing");
      this.out.append("c");
      if (this.ownSignature(entity)) this.out.append("u");
    });
  }

  /** Mangles the sugar and the aliases that `spelling` has where it has the shape of `type`. */
  sugared(type: Type, spelling: Spelling): void {
    const { out } = this;
    if (spelling.kind === "name" && spelling.entity?.kind === "alias" && !allGenericParams(spelling.entity).length)
      return this.entity(spelling.entity);
    if (type.kind === "metatype" && spelling.kind === "metatype" && !type.existential) {
      // The base of `.none` is worked out, and so is an optional without the sugar.
      if (type.instance.kind === "nominal" && spelling.base.kind === "optionalType") {
        this.sugared(type.instance.args[0], spelling.base.base);
        out.append("Sg");
      } else this.sugared(type.instance, spelling.base);
      return out.append("m");
    }
    if (type.kind !== "nominal") return this.type(type);
    if (spelling.kind === "arrayType" || spelling.kind === "optionalType") {
      this.sugared(type.args[0], spelling.base);
      return out.append(spelling.kind === "arrayType" ? "XSa" : "XSq");
    }
    if (spelling.kind === "dictionary") {
      this.sugared(type.args[0], spelling.key);
      this.sugared(type.args[1], spelling.value);
      return out.append("XSD");
    }
    const args = spelling.kind === "name" && !spelling.base && !type.decl.isOptional ? spelling.args : undefined;
    if (!args?.length || args.length !== type.args.length) return this.type(type);
    this.nominal(type.decl);
    out.append("y");
    args.forEach((arg, index) => this.sugared(type.args[index], arg));
    out.append("G");
  }
}

export function valueTypeUsr(entity: ValueEntity): string {
  const mangler = new TypeUsrMangler(signatureOf(entity));
  mangler.value(entity);
  return `$s${mangler.text}D`;
}

export function sugaredTypeUsr(type: Type, spelling: Spelling, env: GenericSignature, isInout: boolean): string {
  const mangler = new TypeUsrMangler(env);
  mangler.sugared(type, spelling);
  return `$s${mangler.text}${isInout ? "z" : ""}D`;
}
