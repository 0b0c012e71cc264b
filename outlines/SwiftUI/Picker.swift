struct Picker<Label: View, SelectionValue: Hashable, Content: View>: View {
  init(selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content, @ViewBuilder label: () -> Label)
  init(selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content, @ViewBuilder label: () -> Label, @ViewBuilder currentValueLabel: () -> some View)
  init(selection: Binding<SelectionValue>, label: Label, @ViewBuilder content: () -> Content)
  init<C: RandomAccessCollection>(sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content, @ViewBuilder label: () -> Label)
  init<C: RandomAccessCollection>(sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content, @ViewBuilder label: () -> Label, @ViewBuilder currentValueLabel: () -> some View)
}
extension Picker where Label == Text {
  init(_ titleKey: LocalizedStringKey, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content)
  init(_ titleKey: LocalizedStringKey, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View)
  init<C: RandomAccessCollection>(_ titleKey: LocalizedStringKey, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<C: RandomAccessCollection>(_ titleResource: LocalizedStringResource, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<C: RandomAccessCollection, S: StringProtocol>(_ title: S, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content)
  init<C: RandomAccessCollection>(_ titleKey: LocalizedStringKey, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View)
  @_disfavoredOverload init<C: RandomAccessCollection>(_ titleResource: LocalizedStringResource, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View)
  @_disfavoredOverload init<C: RandomAccessCollection, S: StringProtocol>(_ title: S, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View)
}
extension Picker where Label == SwiftUI.Label<Text, Image> {
  init(_ titleKey: LocalizedStringKey, systemImage: String, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, systemImage: String, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, systemImage: String, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content)
  init(_ titleKey: LocalizedStringKey, image: ImageResource, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image: ImageResource, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image: ImageResource, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content)
  init(_ titleKey: LocalizedStringKey, systemImage: String, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, systemImage: String, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, systemImage: String, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View)
  init(_ titleKey: LocalizedStringKey, image: ImageResource, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image: ImageResource, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image: ImageResource, selection: Binding<SelectionValue>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View)
  init<C: RandomAccessCollection>(_ titleKey: LocalizedStringKey, systemImage: String, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content) where C.Element == Binding<SelectionValue>
  @_disfavoredOverload init<C: RandomAccessCollection>(_ titleResource: LocalizedStringResource, systemImage: String, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content) where C.Element == Binding<SelectionValue>
  @_disfavoredOverload init<C: RandomAccessCollection, S: StringProtocol>(_ title: S, systemImage: String, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content) where C.Element == Binding<SelectionValue>
  init<C: RandomAccessCollection>(_ titleKey: LocalizedStringKey, systemImage: String, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View) where C.Element == Binding<SelectionValue>
  @_disfavoredOverload init<C: RandomAccessCollection>(_ titleResource: LocalizedStringResource, systemImage: String, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View) where C.Element == Binding<SelectionValue>
  @_disfavoredOverload init<C: RandomAccessCollection, S: StringProtocol>(_ title: S, systemImage: String, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View) where C.Element == Binding<SelectionValue>
  init<C: RandomAccessCollection>(_ titleKey: LocalizedStringKey, image: ImageResource, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content) where C.Element == Binding<SelectionValue>
  @_disfavoredOverload init<C: RandomAccessCollection>(_ titleResource: LocalizedStringResource, image: ImageResource, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content) where C.Element == Binding<SelectionValue>
  @_disfavoredOverload init<C: RandomAccessCollection, S: StringProtocol>(_ title: S, image: ImageResource, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content) where C.Element == Binding<SelectionValue>
  init<C: RandomAccessCollection>(_ titleKey: LocalizedStringKey, image: ImageResource, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View) where C.Element == Binding<SelectionValue>
  @_disfavoredOverload init<C: RandomAccessCollection>(_ titleResource: LocalizedStringResource, image: ImageResource, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View) where C.Element == Binding<SelectionValue>
  @_disfavoredOverload init<C: RandomAccessCollection, S: StringProtocol>(_ title: S, image: ImageResource, sources: C, selection: KeyPath<C.Element, Binding<SelectionValue>>, @ViewBuilder content: () -> Content, @ViewBuilder currentValueLabel: () -> some View) where C.Element == Binding<SelectionValue>
}
protocol PickerStyle {}
struct DefaultPickerStyle: PickerStyle { init() }
extension PickerStyle where Self == DefaultPickerStyle { static var automatic: DefaultPickerStyle { get } }
struct SegmentedPickerStyle: PickerStyle { init() }
extension PickerStyle where Self == SegmentedPickerStyle { static var segmented: SegmentedPickerStyle { get } }
struct MenuPickerStyle: PickerStyle { init() }
extension PickerStyle where Self == MenuPickerStyle { static var menu: MenuPickerStyle { get } }
struct WheelPickerStyle: PickerStyle { init() }
extension PickerStyle where Self == WheelPickerStyle { static var wheel: WheelPickerStyle { get } }
struct InlinePickerStyle: PickerStyle { init() }
extension PickerStyle where Self == InlinePickerStyle { static var inline: InlinePickerStyle { get } }
struct NavigationLinkPickerStyle: PickerStyle { init() }
extension PickerStyle where Self == NavigationLinkPickerStyle { static var navigationLink: NavigationLinkPickerStyle { get } }
struct PalettePickerStyle: PickerStyle { init() }
extension PickerStyle where Self == PalettePickerStyle { static var palette: PalettePickerStyle { get } }
struct RadioGroupPickerStyle: PickerStyle { init() }
extension PickerStyle where Self == RadioGroupPickerStyle { static var radioGroup: RadioGroupPickerStyle { get } }
struct PopUpButtonPickerStyle: PickerStyle { init() }
struct DatePicker<Label: View>: View {
  typealias Components = DatePickerComponents
  init(selection: Binding<Date>, displayedComponents: Components = [.hourAndMinute, .date], @ViewBuilder label: () -> Label)
  init(selection: Binding<Date>, in range: ClosedRange<Date>, displayedComponents: Components = [.hourAndMinute, .date], @ViewBuilder label: () -> Label)
  init(selection: Binding<Date>, in range: PartialRangeFrom<Date>, displayedComponents: Components = [.hourAndMinute, .date], @ViewBuilder label: () -> Label)
  init(selection: Binding<Date>, in range: PartialRangeThrough<Date>, displayedComponents: Components = [.hourAndMinute, .date], @ViewBuilder label: () -> Label)
}
extension DatePicker where Label == Text {
  init(_ titleKey: LocalizedStringKey, selection: Binding<Date>, displayedComponents: Components = [.hourAndMinute, .date])
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, selection: Binding<Date>, displayedComponents: Components = [.hourAndMinute, .date])
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, selection: Binding<Date>, displayedComponents: Components = [.hourAndMinute, .date])
  init(_ titleKey: LocalizedStringKey, selection: Binding<Date>, in range: ClosedRange<Date>, displayedComponents: Components = [.hourAndMinute, .date])
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, selection: Binding<Date>, in range: ClosedRange<Date>, displayedComponents: Components = [.hourAndMinute, .date])
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, selection: Binding<Date>, in range: ClosedRange<Date>, displayedComponents: Components = [.hourAndMinute, .date])
  init(_ titleKey: LocalizedStringKey, selection: Binding<Date>, in range: PartialRangeFrom<Date>, displayedComponents: Components = [.hourAndMinute, .date])
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, selection: Binding<Date>, in range: PartialRangeFrom<Date>, displayedComponents: Components = [.hourAndMinute, .date])
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, selection: Binding<Date>, in range: PartialRangeFrom<Date>, displayedComponents: Components = [.hourAndMinute, .date])
  init(_ titleKey: LocalizedStringKey, selection: Binding<Date>, in range: PartialRangeThrough<Date>, displayedComponents: Components = [.hourAndMinute, .date])
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, selection: Binding<Date>, in range: PartialRangeThrough<Date>, displayedComponents: Components = [.hourAndMinute, .date])
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, selection: Binding<Date>, in range: PartialRangeThrough<Date>, displayedComponents: Components = [.hourAndMinute, .date])
}
struct DatePickerComponents: OptionSet {
  let rawValue: UInt
  static let hourAndMinute, date: DatePickerComponents
}
protocol DatePickerStyle {}
struct DefaultDatePickerStyle: DatePickerStyle { init() }
extension DatePickerStyle where Self == DefaultDatePickerStyle { static var automatic: DefaultDatePickerStyle { get } }
struct CompactDatePickerStyle: DatePickerStyle { init() }
extension DatePickerStyle where Self == CompactDatePickerStyle { static var compact: CompactDatePickerStyle { get } }
struct GraphicalDatePickerStyle: DatePickerStyle { init() }
extension DatePickerStyle where Self == GraphicalDatePickerStyle { static var graphical: GraphicalDatePickerStyle { get } }
struct WheelDatePickerStyle: DatePickerStyle { init() }
extension DatePickerStyle where Self == WheelDatePickerStyle { static var wheel: WheelDatePickerStyle { get } }
struct FieldDatePickerStyle: DatePickerStyle { init() }
extension DatePickerStyle where Self == FieldDatePickerStyle { static var field: FieldDatePickerStyle { get } }
struct StepperFieldDatePickerStyle: DatePickerStyle { init() }
extension DatePickerStyle where Self == StepperFieldDatePickerStyle { static var stepperField: StepperFieldDatePickerStyle { get } }
struct MultiDatePicker<Label: View>: View {
  init(selection: Binding<Set<DateComponents>>, @ViewBuilder label: () -> Label)
  init(selection: Binding<Set<DateComponents>>, in bounds: Range<Date>, @ViewBuilder label: () -> Label)
  init(selection: Binding<Set<DateComponents>>, in bounds: PartialRangeFrom<Date>, @ViewBuilder label: () -> Label)
  init(selection: Binding<Set<DateComponents>>, in bounds: PartialRangeUpTo<Date>, @ViewBuilder label: () -> Label)
}
extension MultiDatePicker where Label == Text {
  init(_ titleKey: LocalizedStringKey, selection: Binding<Set<DateComponents>>)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, selection: Binding<Set<DateComponents>>)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, selection: Binding<Set<DateComponents>>)
  init(_ titleKey: LocalizedStringKey, selection: Binding<Set<DateComponents>>, in bounds: Range<Date>)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, selection: Binding<Set<DateComponents>>, in bounds: Range<Date>)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, selection: Binding<Set<DateComponents>>, in bounds: Range<Date>)
  init(_ titleKey: LocalizedStringKey, selection: Binding<Set<DateComponents>>, in bounds: PartialRangeFrom<Date>)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, selection: Binding<Set<DateComponents>>, in bounds: PartialRangeFrom<Date>)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, selection: Binding<Set<DateComponents>>, in bounds: PartialRangeFrom<Date>)
  init(_ titleKey: LocalizedStringKey, selection: Binding<Set<DateComponents>>, in bounds: PartialRangeUpTo<Date>)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, selection: Binding<Set<DateComponents>>, in bounds: PartialRangeUpTo<Date>)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, selection: Binding<Set<DateComponents>>, in bounds: PartialRangeUpTo<Date>)
}
struct ColorPicker<Label: View>: View {
  init(selection: Binding<Color>, supportsOpacity: Bool = true, @ViewBuilder label: () -> Label)
  init(selection: Binding<CGColor>, supportsOpacity: Bool = true, @ViewBuilder label: () -> Label)
}
extension ColorPicker where Label == Text {
  init(_ titleKey: LocalizedStringKey, selection: Binding<Color>, supportsOpacity: Bool = true)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, selection: Binding<Color>, supportsOpacity: Bool = true)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, selection: Binding<Color>, supportsOpacity: Bool = true)
  init(_ titleKey: LocalizedStringKey, selection: Binding<CGColor>, supportsOpacity: Bool = true)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, selection: Binding<CGColor>, supportsOpacity: Bool = true)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, selection: Binding<CGColor>, supportsOpacity: Bool = true)
}
struct Toggle<Label: View>: View {
  init(isOn: Binding<Bool>, @ViewBuilder label: () -> Label)
  init<C: RandomAccessCollection>(sources: C, isOn: KeyPath<C.Element, Binding<Bool>>, @ViewBuilder label: () -> Label)
}
extension Toggle where Label == ToggleStyleConfiguration.Label { init(_ configuration: ToggleStyleConfiguration) }
extension Toggle where Label == Text {
  init(_ titleKey: LocalizedStringKey, isOn: Binding<Bool>)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, isOn: Binding<Bool>)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, isOn: Binding<Bool>)
  init<C: RandomAccessCollection>(_ titleKey: LocalizedStringKey, sources: C, isOn: KeyPath<C.Element, Binding<Bool>>)
  @_disfavoredOverload init<C: RandomAccessCollection>(_ titleResource: LocalizedStringResource, sources: C, isOn: KeyPath<C.Element, Binding<Bool>>)
  @_disfavoredOverload init<S: StringProtocol, C: RandomAccessCollection>(_ title: S, sources: C, isOn: KeyPath<C.Element, Binding<Bool>>)
}
extension Toggle where Label == SwiftUI.Label<Text, Image> {
  init(_ titleKey: LocalizedStringKey, systemImage: String, isOn: Binding<Bool>)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, systemImage: String, isOn: Binding<Bool>)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, systemImage: String, isOn: Binding<Bool>)
  init(_ titleKey: LocalizedStringKey, image: ImageResource, isOn: Binding<Bool>)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image: ImageResource, isOn: Binding<Bool>)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image: ImageResource, isOn: Binding<Bool>)
  init<C: RandomAccessCollection>(_ titleKey: LocalizedStringKey, systemImage: String, sources: C, isOn: KeyPath<C.Element, Binding<Bool>>)
  @_disfavoredOverload init<C: RandomAccessCollection>(_ titleResource: LocalizedStringResource, systemImage: String, sources: C, isOn: KeyPath<C.Element, Binding<Bool>>)
  @_disfavoredOverload init<S: StringProtocol, C: RandomAccessCollection>(_ title: S, systemImage: String, sources: C, isOn: KeyPath<C.Element, Binding<Bool>>)
  init<C: RandomAccessCollection>(_ titleKey: LocalizedStringKey, image: ImageResource, sources: C, isOn: KeyPath<C.Element, Binding<Bool>>)
  @_disfavoredOverload init<C: RandomAccessCollection>(_ titleResource: LocalizedStringResource, image: ImageResource, sources: C, isOn: KeyPath<C.Element, Binding<Bool>>)
  @_disfavoredOverload init<S: StringProtocol, C: RandomAccessCollection>(_ title: S, image: ImageResource, sources: C, isOn: KeyPath<C.Element, Binding<Bool>>)
}
protocol ToggleStyle {
  associatedtype Body: View
  typealias Configuration = ToggleStyleConfiguration
  @ViewBuilder func makeBody(configuration: Configuration) -> Body
}
struct ToggleStyleConfiguration {
  struct Label: View { typealias Body = Never }
  let label: Label
  @Binding var isOn: Bool
  var isMixed: Bool
}
struct DefaultToggleStyle: ToggleStyle { init() }
extension ToggleStyle where Self == DefaultToggleStyle { static var automatic: DefaultToggleStyle { get } }
struct ButtonToggleStyle: ToggleStyle { init() }
extension ToggleStyle where Self == ButtonToggleStyle { static var button: ButtonToggleStyle { get } }
struct CheckboxToggleStyle: ToggleStyle { init() }
extension ToggleStyle where Self == CheckboxToggleStyle { static var checkbox: CheckboxToggleStyle { get } }
struct SwitchToggleStyle: ToggleStyle { init() }
extension ToggleStyle where Self == SwitchToggleStyle { static var `switch`: SwitchToggleStyle { get } }
extension SwitchToggleStyle { init(tint: Color) }
extension View {
  func pickerStyle<S: PickerStyle>(_ style: S) -> some View
  func datePickerStyle<S: DatePickerStyle>(_ style: S) -> some View
  func toggleStyle<S: ToggleStyle>(_ style: S) -> some View
  func horizontalRadioGroupLayout() -> some View
}
