extension AttributeScopes {
  var uiKit: AttributeScopes.UIKitAttributes.Type { get }
  struct UIKitAttributes: AttributeScope {
    let font: FontAttribute
    let paragraphStyle: ParagraphStyleAttribute
    let foregroundColor: ForegroundColorAttribute
    let backgroundColor: BackgroundColorAttribute
    let kern: KernAttribute
    let underlineStyle: UnderlineStyleAttribute
    let strikethroughStyle: StrikethroughStyleAttribute
    let underlineColor: UnderlineColorAttribute
    let baselineOffset: BaselineOffsetAttribute
    enum FontAttribute: AttributedStringKey {
      typealias Value = UIFont
    }
    enum ParagraphStyleAttribute: AttributedStringKey {
      typealias Value = NSParagraphStyle
    }
    enum ForegroundColorAttribute: AttributedStringKey {
      typealias Value = UIColor
    }
    enum BackgroundColorAttribute: AttributedStringKey {
      typealias Value = UIColor
    }
    enum KernAttribute: AttributedStringKey {
      typealias Value = CGFloat
    }
    enum UnderlineStyleAttribute: AttributedStringKey {
      typealias Value = NSUnderlineStyle
    }
    enum StrikethroughStyleAttribute: AttributedStringKey {
      typealias Value = NSUnderlineStyle
    }
    enum UnderlineColorAttribute: AttributedStringKey {
      typealias Value = UIColor
    }
    enum BaselineOffsetAttribute: AttributedStringKey {
      typealias Value = CGFloat
    }
  }
}

extension AttributeDynamicLookup {
  subscript<T: AttributedStringKey>(dynamicMember keyPath: KeyPath<AttributeScopes.UIKitAttributes, T>) -> T { get }
}
