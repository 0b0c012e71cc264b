struct ColorResource: Hashable { init(name: String, bundle: Bundle) }
struct ImageResource: Hashable { init(name: String, bundle: Bundle) }
