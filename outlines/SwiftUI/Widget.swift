protocol Widget {
  associatedtype Body: WidgetConfiguration
  init()
  var body: Body { get }
}
protocol WidgetConfiguration {
  associatedtype Body: WidgetConfiguration
  var body: Body { get }
}
extension Never: WidgetConfiguration {}
struct EmptyWidgetConfiguration: WidgetConfiguration { init() }
protocol WidgetBundle {
  associatedtype Body: Widget
  init()
  @WidgetBundleBuilder var body: Body { get }
}
protocol _LimitedAvailabilityWidgetMarker {}
@resultBuilder struct WidgetBundleBuilder {
  static func buildExpression<Content: Widget>(_ content: Content) -> Content
  static func buildExpression<Content: ControlWidget>(_ content: Content) -> some Widget
  static func buildBlock() -> some Widget
  static func buildBlock<Content: Widget>(_ content: Content) -> some Widget
  @_disfavoredOverload static func buildBlock<each C: Widget>(_ content: repeat each C) -> some Widget
  static func buildOptional(_ widget: (any Widget & _LimitedAvailabilityWidgetMarker)?) -> some Widget
  static func buildLimitedAvailability(_ widget: some Widget) -> any Widget & _LimitedAvailabilityWidgetMarker
  static func buildLimitedAvailability(_ widget: some ControlWidget) -> any Widget & _LimitedAvailabilityWidgetMarker
  static func buildLimitedAvailability(_ widget: any Widget) -> any Widget & _LimitedAvailabilityWidgetMarker
}
protocol ControlWidget {
  associatedtype Body: ControlWidgetConfiguration
  init()
  @ControlWidgetConfigurationBuilder var body: Body { get }
}
protocol ControlWidgetConfiguration { associatedtype Body: ControlWidgetConfiguration }
protocol ControlWidgetTemplate { associatedtype Body: ControlWidgetTemplate }
@resultBuilder struct ControlWidgetConfigurationBuilder {
  static func buildExpression<Content: ControlWidgetConfiguration>(_ content: Content) -> Content
  static func buildBlock<Content: ControlWidgetConfiguration>(_ content: Content) -> some ControlWidgetConfiguration
}
@resultBuilder struct ControlWidgetTemplateBuilder {
  static func buildExpression<Content: ControlWidgetTemplate>(_ content: Content) -> Content
  static func buildBlock<Content: ControlWidgetTemplate>(_ content: Content) -> some ControlWidgetTemplate
}
