#if os(macOS)
typealias SKColor = NSColor
#else
typealias SKColor = UIColor
#endif
