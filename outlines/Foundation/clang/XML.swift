@objc(NSXMLParser) class XMLParser: NSObject {
  @objc(initWithContentsOfURL:) convenience init?(contentsOf url: URL)
  init(data: Data)
  convenience init(stream: InputStream)
  var delegate: (any XMLParserDelegate)?
  var shouldProcessNamespaces: Bool
  var shouldReportNamespacePrefixes: Bool
  var shouldResolveExternalEntities: Bool
  @discardableResult func parse() -> Bool
  func abortParsing()
  var parserError: (any Error)? { get }
  var lineNumber: Int { get }
  var columnNumber: Int { get }
}

@objc(NSXMLParserDelegate) protocol XMLParserDelegate: NSObjectProtocol {
  optional func parserDidStartDocument(_ parser: XMLParser)
  optional func parserDidEndDocument(_ parser: XMLParser)
  optional func parser(_ parser: XMLParser, didStartElement elementName: String, namespaceURI: String?, qualifiedName qName: String?, attributes attributeDict: [String: String] = [:])
  optional func parser(_ parser: XMLParser, didEndElement elementName: String, namespaceURI: String?, qualifiedName qName: String?)
  optional func parser(_ parser: XMLParser, foundCharacters string: String)
  optional func parser(_ parser: XMLParser, foundIgnorableWhitespace string: String)
  optional func parser(_ parser: XMLParser, foundComment string: String)
  optional func parser(_ parser: XMLParser, foundCDATA CDATABlock: Data)
  optional func parser(_ parser: XMLParser, parseErrorOccurred parseError: any Error)
  optional func parser(_ parser: XMLParser, validationErrorOccurred validationError: any Error)
  optional func parser(_ parser: XMLParser, foundNotationDeclarationWithName name: String, publicID: String?, systemID: String?)
  optional func parser(_ parser: XMLParser, foundUnparsedEntityDeclarationWithName name: String, publicID: String?, systemID: String?, notationName: String?)
  optional func parser(_ parser: XMLParser, foundAttributeDeclarationWithName attributeName: String, forElement elementName: String, type: String?, defaultValue: String?)
  optional func parser(_ parser: XMLParser, foundElementDeclarationWithName elementName: String, model: String)
  optional func parser(_ parser: XMLParser, foundInternalEntityDeclarationWithName name: String, value: String?)
  optional func parser(_ parser: XMLParser, foundExternalEntityDeclarationWithName name: String, publicID: String?, systemID: String?)
  optional func parser(_ parser: XMLParser, didStartMappingPrefix prefix: String, toURI namespaceURI: String)
  optional func parser(_ parser: XMLParser, didEndMappingPrefix prefix: String)
  optional func parser(_ parser: XMLParser, foundProcessingInstructionWithTarget target: String, data: String?)
  optional func parser(_ parser: XMLParser, resolveExternalEntityName name: String, systemID: String?) -> Data?
}

#if os(macOS)
@objc(NSXMLNode) class XMLNode: NSObject, NSCopying {
  @_cEnum(NSXMLNodeOptions, prefix: NSXML) struct Options: OptionSet {
    let rawValue: UInt
    static let nodePrettyPrint, nodeCompactEmptyElement, nodePreserveAll, nodePreserveWhitespace, documentTidyHTML: Options
    static let documentTidyXML: Options
  }
  var name: String?
  var stringValue: String?
  var children: [XMLNode]? { get }
  var parent: XMLNode? { get }
  var childCount: Int { get }
  @objc(XMLString) var xmlString: String { get }
  func nodes(forXPath xpath: String) throws -> [XMLNode]
  class func attribute(withName name: String, stringValue: String) -> Any
  @objc(attributeWithName:URI:stringValue:) class func attribute(withName name: String, uri URI: String, stringValue: String) -> Any
}

@objc(NSXMLElement) class XMLElement: XMLNode {
  convenience init(name: String)
  convenience init(name: String, stringValue string: String?)
  var attributes: [XMLNode]?
  func elements(forName name: String) -> [XMLElement]
  func attribute(forName name: String) -> XMLNode?
  func addAttribute(_ attribute: XMLNode)
  func addChild(_ child: XMLNode)
  @objc(initWithName:URI:) init(name: String, uri URI: String?)
}

@objc(NSXMLDocument) class XMLDocument: XMLNode {
  init(data: Data, options mask: XMLNode.Options = []) throws
  @objc(initWithXMLString:options:error:) convenience init(xmlString string: String, options mask: XMLNode.Options = []) throws
  @objc(initWithContentsOfURL:options:error:) convenience init(contentsOf url: URL, options mask: XMLNode.Options = []) throws
  init(rootElement element: XMLElement?)
  var characterEncoding: String?
  var version: String?
  func rootElement() -> XMLElement?
  @objc(XMLDataWithOptions:) func xmlData(options: XMLNode.Options = []) -> Data
}
#endif
