import type { Container, Ordinary, Tag } from "./tree.js";

/** The names that a module's headers declare, and those of the modules that they import. */
export class FileScope {
  readonly typedefs = new Map<string, Ordinary>();
  readonly tags = new Map<string, Tag>();
  readonly enumerators = new Map<string, bigint | undefined>();
  /** Undefined for one that only `@class` has declared. */
  readonly classes = new Map<string, Container | undefined>();
  readonly protocols = new Map<string, Container>();
  /** By the name of their class. */
  readonly categories = new Map<string, Container[]>();

  isType(name: string): boolean {
    return this.typedefs.has(name) || this.classes.has(name);
  }

  addCategory(category: Container): void {
    const known = this.categories.get(category.name.text) ?? [];
    if (!known.includes(category)) this.categories.set(category.name.text, [...known, category]);
  }

  /** A class with its categories. */
  containersOf(className: string): Container[] {
    const main = this.classes.get(className);
    return [...(main ? [main] : []), ...(this.categories.get(className) ?? [])];
  }

  import(other: FileScope): void {
    for (const [name, typedef] of other.typedefs) this.typedefs.set(name, typedef);
    // An undefined tag is not shared, since a definition here would change the other module.
    for (const [name, tag] of other.tags) if (tag.isDefined) this.tags.set(name, tag);
    for (const [name, value] of other.enumerators) this.enumerators.set(name, value);
    for (const [name, container] of other.classes) this.classes.set(name, container ?? this.classes.get(name));
    for (const [name, container] of other.protocols) this.protocols.set(name, container);
    for (const categories of other.categories.values()) for (const category of categories) this.addCategory(category);
  }
}
