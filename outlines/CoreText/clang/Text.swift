@_cTypedef(CTFontRef) class CTFont: _CFObject {}
@_cTypedef(CTFontDescriptorRef) class CTFontDescriptor: _CFObject {}
@_cTypedef(CTLineRef) class CTLine: _CFObject {}
@_cTypedef(CTRunRef) class CTRun: _CFObject {}
@_cTypedef(CTFrameRef) class CTFrame: _CFObject {}
@_cTypedef(CTFramesetterRef) class CTFramesetter: _CFObject {}
@_cTypedef(CTTypesetterRef) class CTTypesetter: _CFObject {}
@_cTypedef(CTParagraphStyleRef) class CTParagraphStyle: _CFObject {}

@_cEnum(CTFontManagerScope, prefix: kCTFontManagerScope) enum CTFontManagerScope: UInt32 {
  case none, process, persistent, session, user
}

@_cEnum(CTFontOrientation, prefix: kCTFontOrientation) enum CTFontOrientation: UInt32 {
  case `default`, horizontal, vertical
}

@_cEnum(CTFontSymbolicTraits, prefix: kCTFont) struct CTFontSymbolicTraits: OptionSet {
  let rawValue: UInt32
  static let traitItalic, traitBold, traitExpanded, traitCondensed, traitMonoSpace: CTFontSymbolicTraits
}

@_cEnum(CTLineBoundsOptions, prefix: kCTLineBounds) struct CTLineBoundsOptions: OptionSet {
  let rawValue: CFOptionFlags
  static let excludeTypographicLeading, excludeTypographicShifts, useHangingPunctuation, useGlyphPathBounds: CTLineBoundsOptions
  static let useOpticalBounds: CTLineBoundsOptions
}

let kCTFontAttributeName, kCTForegroundColorAttributeName, kCTParagraphStyleAttributeName, kCTKernAttributeName: CFString
let kCTUnderlineStyleAttributeName, kCTFontNameAttribute, kCTFontFamilyNameAttribute, kCTFontTraitsAttribute: CFString
let kCTFontVariationAttribute, kCTFontURLAttribute, kCTFontWeightTrait: CFString
@discardableResult func CTFontManagerRegisterFontsForURL(_ fontURL: CFURL, _ scope: CTFontManagerScope, _ error: UnsafeMutablePointer<Unmanaged<CFError>?>?) -> Bool
@discardableResult func CTFontManagerRegisterGraphicsFont(_ font: CGFont, _ error: UnsafeMutablePointer<Unmanaged<CFError>?>?) -> Bool
@discardableResult func CTFontManagerUnregisterFontsForURL(_ fontURL: CFURL, _ scope: CTFontManagerScope, _ error: UnsafeMutablePointer<Unmanaged<CFError>?>?) -> Bool
@discardableResult func CTFontManagerUnregisterGraphicsFont(_ font: CGFont, _ error: UnsafeMutablePointer<Unmanaged<CFError>?>?) -> Bool
func CTFontManagerCreateFontDescriptorsFromURL(_ fileURL: CFURL) -> CFArray?
func CTFontManagerCopyAvailableFontFamilyNames() -> CFArray
func CTFontManagerCopyAvailablePostScriptNames() -> CFArray
func CTFontDescriptorCopyAttribute(_ descriptor: CTFontDescriptor, _ attribute: CFString) -> CFTypeRef?
func CTFontDescriptorCreateWithAttributes(_ attributes: CFDictionary) -> CTFontDescriptor
func CTFontCreateWithName(_ name: CFString, _ size: CGFloat, _ matrix: UnsafePointer<CGAffineTransform>?) -> CTFont
func CTFontCreateWithFontDescriptor(_ descriptor: CTFontDescriptor, _ size: CGFloat, _ matrix: UnsafePointer<CGAffineTransform>?) -> CTFont
func CTFontGetSize(_ font: CTFont) -> CGFloat
func CTFontGetAscent(_ font: CTFont) -> CGFloat
func CTFontGetDescent(_ font: CTFont) -> CGFloat
func CTFontGetLeading(_ font: CTFont) -> CGFloat
func CTFontGetCapHeight(_ font: CTFont) -> CGFloat
func CTFontGetXHeight(_ font: CTFont) -> CGFloat
func CTFontCopyPostScriptName(_ font: CTFont) -> CFString
func CTFontCopyFamilyName(_ font: CTFont) -> CFString
func CTFontCopyFullName(_ font: CTFont) -> CFString
func CTFontCopyDisplayName(_ font: CTFont) -> CFString
func CTFontGetSymbolicTraits(_ font: CTFont) -> CTFontSymbolicTraits
@discardableResult func CTFontGetGlyphsForCharacters(_ font: CTFont, _ characters: UnsafePointer<UniChar>, _ glyphs: UnsafeMutablePointer<CGGlyph>, _ count: CFIndex) -> Bool
func CTFontCreatePathForGlyph(_ font: CTFont, _ glyph: CGGlyph, _ matrix: UnsafePointer<CGAffineTransform>?) -> CGPath?
func CTLineCreateWithAttributedString(_ attrString: CFAttributedString) -> CTLine
func CTFramesetterCreateWithAttributedString(_ attrString: CFAttributedString) -> CTFramesetter
func CTTypesetterCreateWithAttributedString(_ attrString: CFAttributedString) -> CTTypesetter
func CTLineDraw(_ line: CTLine, _ context: CGContext)
func CTLineGetGlyphRuns(_ line: CTLine) -> CFArray
func CTLineGetGlyphCount(_ line: CTLine) -> CFIndex
func CTLineGetStringRange(_ line: CTLine) -> CFRange
func CTLineGetBoundsWithOptions(_ line: CTLine, _ options: CTLineBoundsOptions) -> CGRect
@discardableResult func CTLineGetTypographicBounds(_ line: CTLine, _ ascent: UnsafeMutablePointer<CGFloat>?, _ descent: UnsafeMutablePointer<CGFloat>?, _ leading: UnsafeMutablePointer<CGFloat>?) -> Double
func CTLineGetStringIndexForPosition(_ line: CTLine, _ position: CGPoint) -> CFIndex
func CTLineGetOffsetForStringIndex(_ line: CTLine, _ charIndex: CFIndex, _ secondaryOffset: UnsafeMutablePointer<CGFloat>?) -> CGFloat
func CTRunGetGlyphCount(_ run: CTRun) -> CFIndex
func CTRunGetAttributes(_ run: CTRun) -> CFDictionary
func CTRunGetStringRange(_ run: CTRun) -> CFRange
func CTRunGetGlyphs(_ run: CTRun, _ range: CFRange, _ buffer: UnsafeMutablePointer<CGGlyph>)
func CTRunGetPositions(_ run: CTRun, _ range: CFRange, _ buffer: UnsafeMutablePointer<CGPoint>)
func CTFramesetterCreateFrame(_ framesetter: CTFramesetter, _ stringRange: CFRange, _ path: CGPath, _ frameAttributes: CFDictionary?) -> CTFrame
func CTFramesetterSuggestFrameSizeWithConstraints(_ framesetter: CTFramesetter, _ stringRange: CFRange, _ frameAttributes: CFDictionary?, _ constraints: CGSize, _ fitRange: UnsafeMutablePointer<CFRange>?) -> CGSize
func CTFrameDraw(_ frame: CTFrame, _ context: CGContext)
func CTFrameGetLines(_ frame: CTFrame) -> CFArray
func CTFrameGetStringRange(_ frame: CTFrame) -> CFRange
func CTFrameGetVisibleStringRange(_ frame: CTFrame) -> CFRange
func CTFrameGetLineOrigins(_ frame: CTFrame, _ range: CFRange, _ origins: UnsafeMutablePointer<CGPoint>)
