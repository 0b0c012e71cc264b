/** For a module that is known by an outline. */
export function partialNotice(module: string): string {
  return `The interface of ${module} is partial: it comes from an outline, and the SDK has more.`;
}
