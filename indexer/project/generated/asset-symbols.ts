/** The symbols that Xcode 15 and later generate for the images and colours of asset catalogs. */
import type { AssetSymbolOptions, ProjectModule } from "../model.js";
import { assetAt } from "./assets.js";
import { xcodeMemberName, xcodeTypeName, xcodeWords } from "./names.js";
import type { SwiftText } from "./swift-text.js";

interface Extended {
  kind: "image" | "color";
  /** What follows `extension`. */
  type: string;
  valueType?: string;
  /** Xcode leaves out a symbol that the framework's type has already. */
  taken?: RegExp;
}

const BASIC_COLORS = "black|blue|brown|clear|cyan|gray|green|orange|purple|red|white|yellow";
const names = (alternatives: string): RegExp => new RegExp(`^\`(${alternatives})\`$`);
const SWIFTUI_COLORS = names(`${BASIC_COLORS}|indigo|mint|pink|primary|secondary|teal`);
const KIT_COLORS = names(
  `${BASIC_COLORS}|darkGray|lightGray|magenta|link|separator|opaqueSeparator|placeholderText|darkText|lightText|label|` +
    "(secondary|tertiary|quaternary)(Label|System\\w+)|system(Gray\\d?|Background|GroupedBackground|Fill|" +
    "Blue|Brown|Cyan|Green|Indigo|Mint|Orange|Pink|Purple|Red|Teal|Yellow)",
);

const FRAMEWORK_TYPES: Readonly<Record<string, Extended[]>> = {
  SwiftUI: [
    { kind: "color", type: "SwiftUI.Color", taken: SWIFTUI_COLORS },
    {
      kind: "color",
      type: "SwiftUI.ShapeStyle where Self == SwiftUI.Color",
      valueType: "SwiftUI.Color",
      taken: SWIFTUI_COLORS,
    },
  ],
  UIKit: [
    { kind: "color", type: "UIColor", taken: KIT_COLORS },
    { kind: "image", type: "UIImage", taken: names("actions|add|checkmark|remove|strokedCheckmark") },
  ],
  AppKit: [
    { kind: "color", type: "NSColor", taken: KIT_COLORS },
    { kind: "image", type: "NSImage" },
  ],
};

/** The initializers that the SDK has from iOS 17 and macOS 14 on, for the module's own resource types. */
const INITIALIZERS: Readonly<Record<string, string>> = {
  SwiftUI: `extension SwiftUI.Color { init(_ resource: ColorResource) }
    extension SwiftUI.Image { init(_ resource: ImageResource) }`,
  UIKit: `extension UIColor { convenience init(resource: ColorResource) }
    extension UIImage { convenience init(resource: ImageResource) }`,
  AppKit: `extension NSColor { convenience init(resource: ColorResource) }
    protocol _ACResourceInitProtocol {}
    extension NSImage: _ACResourceInitProtocol {}
    extension _ACResourceInitProtocol { init(resource: ImageResource) }`,
};

export function generateAssetSymbols(
  out: SwiftText,
  path: string,
  module: ProjectModule,
  options: AssetSymbolOptions & { typesFile?: string },
): void {
  const kit = module.conditions.platform === "macOS" ? "AppKit" : "UIKit";
  const frameworks = ["SwiftUI", kit].filter((name) => options.frameworks.includes(name));
  for (const name of ["Foundation", "DeveloperToolsSupport", ...frameworks]) out.add(`import ${name}`);
  if (path === options.typesFile) {
    for (const name of ["ColorResource", "ImageResource"])
      out.add(`struct ${name}: Hashable, Sendable { init(name: String, bundle: Bundle) }`);
    for (const name of frameworks) out.add(INITIALIZERS[name]);
  }

  const { kind, name, namespaces } = assetAt(path, module);
  const types: Extended[] = [
    { kind: "color", type: "ColorResource" },
    { kind: "image", type: "ImageResource" },
    ...(options.extendsFrameworks ? frameworks.flatMap((framework) => FRAMEWORK_TYPES[framework]) : []),
  ];
  const words = xcodeWords(name);
  const member = xcodeMemberName(words.length > 1 && words.at(-1)?.toLowerCase() === kind ? words.slice(0, -1) : words);
  for (const { kind: wanted, type, valueType, taken } of types) {
    const isNested = kind === "namespace" || namespaces.length > 0;
    // A protocol can hold no namespace.
    if (isNested ? valueType !== undefined : taken?.test(member)) continue;
    const owner = [type, ...namespaces.map(xcodeTypeName)].join(".");
    if (kind === "namespace") out.add(`extension ${owner} { enum ${xcodeTypeName(name)} {} }`);
    else if (kind === wanted) out.add(`extension ${owner} { static var ${member}: ${valueType ?? type} { get } }`);
  }
}
