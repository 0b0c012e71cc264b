/** The C and Objective-C types that Swift maps by name ("Imported C and Objective-C APIs"), for a 64-bit target. */

function table(text: string): ReadonlyMap<string, string> {
  const entries = text.split(/[;\n]/).filter((entry) => entry.trim());
  return new Map(
    entries.flatMap((entry) => {
      const [names, swiftName] = entry.split("=");
      return names.split(",").map((name) => [name.trim(), swiftName.trim()] as const);
    }),
  );
}

export const BUILTIN_TYPES = table(`
  void = Void; _Bool = Bool; char = CChar; signed char = Int8; unsigned char = UInt8
  short = Int16; unsigned short = UInt16; int = Int32; unsigned int = UInt32; long = Int; unsigned long = UInt
  long long = Int64; unsigned long long = UInt64; float = Float; double = Double; long double = CLongDouble
  _Float16, __fp16 = Float16`);

/** Typedefs that are types of the standard library, whatever a header defines them as. */
export const STANDARD_TYPEDEFS = table(`
  int8_t, SInt8 = Int8; int16_t, SInt16 = Int16; int32_t, SInt32 = Int32; int64_t, SInt64 = Int64
  uint8_t, u_int8_t, UInt8 = UInt8; uint16_t, u_int16_t, UInt16 = UInt16
  uint32_t, u_int32_t, UInt32 = UInt32; uint64_t, u_int64_t, UInt64 = UInt64
  intptr_t, ptrdiff_t, size_t, ssize_t, rsize_t, NSInteger = Int; uintptr_t, NSUInteger = UInt
  Float32 = Float; Float64 = Double; bool = Bool
  va_list, __builtin_va_list, __gnuc_va_list, __darwin_va_list = CVaListPointer`);

/** Those of the compiler's own headers, for which no module is imported. */
export const FALLBACK_TYPEDEFS = table(`
  wchar_t = Int32; char16_t, unichar = UInt16; char32_t = UInt32; intmax_t = Int; uintmax_t = UInt
  int_least8_t, int_fast8_t = Int8; int_least16_t = Int16; int_least32_t = Int32; int_least64_t, int_fast64_t = Int64
  uint_least8_t, uint_fast8_t = UInt8; uint_least16_t = UInt16; uint_least32_t = UInt32
  uint_least64_t, uint_fast64_t = UInt64; int_fast16_t, int_fast32_t = Int; uint_fast16_t, uint_fast32_t = UInt`);

export const BRIDGED_CLASSES = table(`
  NSString = Swift.String; NSArray = Swift.Array; NSDictionary = Swift.Dictionary; NSSet = Swift.Set
  NSError = Swift.Error
  ${`AffineTransform Calendar CharacterSet Data Date DateComponents DateInterval IndexPath IndexSet Locale Notification
    PersonNameComponents TimeZone URL URLComponents URLQueryItem URLRequest UUID`
    .split(/\s+/)
    .map((name) => `NS${name} = Foundation.${name}`)
    .join(";")}`);
