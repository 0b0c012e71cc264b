import type { Declared } from "../../indexer/semantics/model/entities.js";
import type { Scope } from "../../indexer/semantics/model/scope.js";
import type { Type } from "../../indexer/semantics/model/types.js";
import { type GenericSignature, signatureOf } from "../analysis/front-end.js";
import { TypeSpeller } from "../printing/spelling.js";
import type { TypePrinter } from "../printing/types.js";
import { type Description, type Presentation, describeDeclaration } from "./declarations.js";
import { type VoidPolicy, Expectation } from "./expectation.js";
import type { CompletionItem, CompletionOptions, ItemContext, NotRecommended } from "./item.js";
import type { CachedItem } from "./module-items.js";
import { printerIn, textOf } from "./type-texts.js";

/** The list of items for one place. It adds to each description what depends on the place. */
export class Offers {
  readonly items: CompletionItem[] = [];
  readonly env: GenericSignature;
  readonly printer: TypePrinter;
  expectation: Expectation;

  constructor(
    readonly scope: Scope,
    private readonly isAsync: boolean,
    readonly options: CompletionOptions,
  ) {
    this.env = signatureOf(scope.owner);
    this.printer = printerIn(scope);
    this.expectation = new Expectation([], this.env, "allowed", false);
  }

  expect(types: readonly Type[], emptiness: VoidPolicy): void {
    if (this.options.typeRelations !== false)
      this.expectation = new Expectation(types, this.env, emptiness, this.options.likeSourceKit ?? false);
  }

  typeText(type: Type): string {
    return textOf(new TypeSpeller(this.env).type(type), this.printer);
  }

  add(item: CompletionItem): void {
    this.items.push(item);
  }

  /** `place` gives the item's context, and whatever else sets it apart. */
  declaration(
    entity: Declared,
    presentation: Omit<Presentation, "printer">,
    place: (description: Description) => Partial<CompletionItem> & { context: ItemContext },
  ): void {
    for (const description of describeDeclaration(entity, {
      ...presentation,
      printer: this.printer,
      likeSourceKit: this.options.likeSourceKit,
    })) {
      if (description.omitsDefaults && this.options.callsWithoutDefaults === false) continue;
      const typeRelation = this.expectation.fitOf(description.type);
      this.add({
        ...description.text,
        typeRelation,
        notRecommended: this.objection(description),
        ...place(description),
      });
    }
  }

  cached(item: CachedItem, context: ItemContext): void {
    if (item.omitsDefaults && this.options.callsWithoutDefaults === false) return;
    const typeRelation =
      this.options.typeRelations === false ? "unknown" : this.expectation.fitOfSupertypes(item.supertypes);
    this.add({ ...item.text, context, typeRelation, notRecommended: this.objection(item) });
  }

  private objection({
    isDeprecated,
    isAsync,
  }: Pick<Description, "isDeprecated" | "isAsync">): NotRecommended | undefined {
    return isDeprecated ? "deprecated" : isAsync && !this.isAsync ? "async-in-sync-context" : undefined;
  }
}
