/**
 * What Apple's usual macros mean to Swift, for use where their headers are absent. Each line is what would follow
 * `#define`. Those that change nothing for Swift, such as `API_AVAILABLE(...)`, need no line: the parser passes over
 * an unknown macro where an attribute may stand.
 */

const attribute = (text: string): string => `__attribute__((${text}))`;

/** These exist with the prefix `NS_` and with `CF_`. */
const TWINS = [
  `ENUM(...) __SWIFTDEX_ENUM(__VA_ARGS__, __SWIFTDEX_OPEN_ENUM, __SWIFTDEX_UNNAMED_ENUM, )(__VA_ARGS__)`,
  `CLOSED_ENUM(type, name) enum ${attribute("enum_extensibility(closed)")} name : type name; enum name : type`,
  `OPTIONS(type, name) enum ${attribute("flag_enum, enum_extensibility(open)")} name : type name; enum name : type`,
  `ASSUME_NONNULL_BEGIN _Pragma("clang assume_nonnull begin")`,
  `ASSUME_NONNULL_END _Pragma("clang assume_nonnull end")`,
  `SWIFT_NAME(name) ${attribute("swift_name(#name)")}`,
  `SWIFT_UNAVAILABLE(message) ${attribute("availability(swift, unavailable)")}`,
  `REFINED_FOR_SWIFT ${attribute("swift_private")}`,
  `NOESCAPE ${attribute("noescape")}`,
  `STRING_ENUM ${attribute("swift_wrapper(enum)")}`,
  `TYPED_ENUM ${attribute("swift_wrapper(enum)")}`,
  `EXTENSIBLE_STRING_ENUM ${attribute("swift_wrapper(struct)")}`,
  `TYPED_EXTENSIBLE_ENUM ${attribute("swift_wrapper(struct)")}`,
  `RETURNS_RETAINED ${attribute("cf_returns_retained")}`,
  `RETURNS_NOT_RETAINED ${attribute("cf_returns_not_retained")}`,
  `INLINE static inline`,
];

const EXTERN = `FOUNDATION_EXPORT FOUNDATION_EXTERN FOUNDATION_IMPORT UIKIT_EXTERN APPKIT_EXTERN CF_EXPORT CG_EXTERN
  CA_EXTERN OBJC_EXPORT OBJC_EXTERN OS_EXPORT`;
const STATIC_INLINE = "FOUNDATION_STATIC_INLINE UIKIT_STATIC_INLINE CG_INLINE OS_INLINE";
const EMPTY = "IBOutlet IBInspectable IB_DESIGNABLE IBOutletCollection(name) CF_EXTERN_C_BEGIN CF_EXTERN_C_END";
const ZERO = "TARGET_OS_SIMULATOR TARGET_IPHONE_SIMULATOR TARGET_OS_MACCATALYST TARGET_OS_WIN32 TARGET_OS_LINUX";

const each = (names: string, body: string): string[] => names.split(/\s+/).map((name) => `${name} ${body}`);

export const APPLE_MACROS = [
  ...TWINS.flatMap((line) => [`NS_${line}`, `CF_${line}`]),
  ...each(EXTERN, "extern"),
  ...each(STATIC_INLINE, "static inline"),
  ...each(EMPTY, ""),
  ...each(ZERO, "0"),
  ...each("TARGET_OS_MAC TARGET_CPU_ARM64 TARGET_RT_64_BIT TARGET_RT_LITTLE_ENDIAN", "1"),
  ...each("NS_UNAVAILABLE UNAVAILABLE_ATTRIBUTE OBJC_UNAVAILABLE(message)", attribute("unavailable")),
  `IBAction void
__SWIFTDEX_ENUM(first, second, chosen, ...) chosen
__SWIFTDEX_OPEN_ENUM(type, name) enum ${attribute("enum_extensibility(open)")} name : type name; enum name : type
__SWIFTDEX_UNNAMED_ENUM(type) enum : type
NS_ERROR_ENUM(domain, name) enum ${attribute("ns_error_domain(domain)")} name : NSInteger name; enum name : NSInteger
NS_HEADER_AUDIT_BEGIN(...) NS_ASSUME_NONNULL_BEGIN
NS_HEADER_AUDIT_END(...) NS_ASSUME_NONNULL_END
NS_DESIGNATED_INITIALIZER ${attribute("objc_designated_initializer")}
NS_SWIFT_NOTHROW ${attribute("swift_error(none)")}
NS_SWIFT_BRIDGED_TYPEDEF ${attribute("swift_bridged_typedef")}
NS_SWIFT_DISABLE_ASYNC ${attribute("swift_async(none)")}
NS_SWIFT_ASYNC(index) ${attribute("swift_async(not_swift_private, index)")}
NS_REFINED_FOR_SWIFT_ASYNC(index) ${attribute("swift_async(swift_private, index)")}
NS_SWIFT_ASYNC_NAME(name) ${attribute("swift_async_name(#name)")}
NS_SWIFT_ASYNC_NOTHROW ${attribute("swift_async_error(none)")}
NS_SWIFT_ASYNC_THROWS_ON_TRUE(index) ${attribute("swift_async_error(nonzero_argument, index)")}
NS_SWIFT_ASYNC_THROWS_ON_FALSE(index) ${attribute("swift_async_error(zero_argument, index)")}
API_UNAVAILABLE(...) ${attribute("unavailable_on(__VA_ARGS__)")}
CF_IMPLICIT_BRIDGING_ENABLED _Pragma("clang arc_cf_code_audited begin")
CF_IMPLICIT_BRIDGING_DISABLED _Pragma("clang arc_cf_code_audited end")
CF_BRIDGED_TYPE(name) ${attribute("objc_bridge(name)")}
CF_BRIDGED_MUTABLE_TYPE(name) ${attribute("objc_bridge_mutable(name)")}`,
].join("\n");
