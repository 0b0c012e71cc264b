/** Clang's feature-checking macros, as answered by the Clang inside Swift ("Clang Language Extensions"). */
import type { Target } from "./predefined.js";

const TEST =
  /^__(has_(include(_next)?|feature|extension|(c_|cpp_|declspec_)?attribute|builtin|warning)|is_(identifier|target_\w+)|building_module)$/;
const FEATURE =
  /^(nullability\w*|assume_nonnull|blocks|modules|attribute_\w+|enumerator_attributes|c_\w+|objc_fixed_enum|cxx_fixed_enum|swiftcc)$/;

export function isCapabilityTest(name: string): boolean {
  return name.startsWith("__") && TEST.test(name);
}

export function hasCapability(test: string, operand: string, target: Target): boolean {
  switch (test) {
    case "__has_feature":
    case "__has_extension":
      return FEATURE.test(operand) || (target.isObjectiveC && /^(objc_|arc_cf_code_audited)/.test(operand));
    case "__has_attribute":
    case "__has_builtin":
    case "__has_warning":
      return true;
    case "__is_identifier":
      return !/^_(Nullable|Nonnull|Null_unspecified|Float16|Atomic)/.test(operand);
    case "__is_target_os":
      return operand.toLowerCase().replace(/^macosx$/, "macos") === target.platform.toLowerCase();
    case "__is_target_vendor":
      return target.isObjectiveC && operand === "apple";
    case "__is_target_arch":
      return target.isObjectiveC ? /^(arm64|aarch64)$/.test(operand) : operand === "x86_64";
    default:
      return false;
  }
}
