@objc(UTType) class UTTypeReference: NSObject, NSCopying, NSSecureCoding {}
