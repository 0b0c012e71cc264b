@_cEnum(CFStringBuiltInEncodings, prefix: kCFStringEncoding) enum CFStringBuiltInEncodings: CFStringEncoding {
  case macRoman, windowsLatin1
  @_c(kCFStringEncodingISOLatin1) case isoLatin1
  case ASCII, unicode, UTF8, UTF16BE, UTF16LE, UTF32
}

@_cEnum(CFStringEncodings, prefix: kCFStringEncoding) enum CFStringEncodings: CFIndex {
  case GB_18030_2000, GB_2312_80, GBK_95, big5, big5_HKSCS_1999, EUC_KR, EUC_JP, EUC_CN, shiftJIS
  @_c(kCFStringEncodingISOLatin2) case isoLatin2
  @_c(kCFStringEncodingISOLatin5) case isoLatin5
  @_c(kCFStringEncodingISOLatin9) case isoLatin9
  @_c(kCFStringEncodingISOLatinCyrillic) case isoLatinCyrillic
  @_c(kCFStringEncodingISOLatinGreek) case isoLatinGreek
  @_c(kCFStringEncodingDOSChineseSimplif) case dosChineseSimplif
  @_c(kCFStringEncodingDOSKorean) case dosKorean
  case windowsCyrillic, windowsHebrew, windowsArabic, KOI8_R, KOI8_U
}

@_cMacro let kCFStringEncodingInvalidId: UInt32
let kCFStringTransformToLatin, kCFStringTransformMandarinLatin, kCFStringTransformStripDiacritics: CFString!
let kCFStringTransformStripCombiningMarks, kCFStringTransformToUnicodeName, kCFStringTransformFullwidthHalfwidth: CFString!
let kCFStringTransformHiraganaKatakana, kCFStringTransformLatinHiragana: CFString!
func CFStringGetLength(_ theString: CFString!) -> CFIndex
func CFStringCreateWithCString(_ alloc: CFAllocator!, _ cStr: UnsafePointer<CChar>!, _ encoding: CFStringEncoding) -> CFString!
func CFStringCreateMutableCopy(_ alloc: CFAllocator!, _ maxLength: CFIndex, _ theString: CFString!) -> CFMutableString!
@discardableResult func CFStringTransform(_ string: CFMutableString!, _ range: UnsafeMutablePointer<CFRange>!, _ transform: CFString!, _ reverse: Bool) -> Bool
func CFStringConvertEncodingToNSStringEncoding(_ encoding: CFStringEncoding) -> UInt
func CFStringConvertNSStringEncodingToEncoding(_ encoding: UInt) -> CFStringEncoding
func CFStringConvertIANACharSetNameToEncoding(_ theString: CFString!) -> CFStringEncoding
func CFStringConvertEncodingToIANACharSetName(_ encoding: CFStringEncoding) -> CFString!
func CFAttributedStringGetLength(_ aStr: CFAttributedString!) -> CFIndex
func CFAttributedStringCreate(_ alloc: CFAllocator!, _ str: CFString!, _ attributes: CFDictionary!) -> CFAttributedString!
func CFLocaleCopyCurrent() -> CFLocale!
