@objc(UTType) class UTTypeReference: NSObject, NSCopying, NSSecureCoding {}

extension NSItemProvider {
  var registeredContentTypes: [UTType] { get }
  @objc(registeredContentTypesConformingToContentType:) func registeredContentTypes(conformingTo contentType: UTType) -> [UTType]
}
