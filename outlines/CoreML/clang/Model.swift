enum MLComputeUnits: Int {
  @_c(MLComputeUnitsCPUOnly) case cpuOnly
  @_c(MLComputeUnitsCPUAndGPU) case cpuAndGPU
  case all
  @_c(MLComputeUnitsCPUAndNeuralEngine) case cpuAndNeuralEngine
}

enum MLMultiArrayDataType: Int {
  case double, float64, float32, float16, float, int32
}

class MLModelConfiguration: NSObject, NSCopying, NSSecureCoding {
  var computeUnits: MLComputeUnits
  var allowLowPrecisionAccumulationOnGPU: Bool
}

class MLPredictionOptions: NSObject {
  var usesCPUOnly: Bool
}

class MLFeatureDescription: NSObject, NSCopying, NSSecureCoding {
  var name: String { get }
}

class MLModelDescription: NSObject, NSSecureCoding {
  var inputDescriptionsByName: [String: MLFeatureDescription] { get }
  var outputDescriptionsByName: [String: MLFeatureDescription] { get }
}

class MLModel: NSObject {
  var modelDescription: MLModelDescription { get }
  var configuration: MLModelConfiguration { get }
  @objc(+modelWithContentsOfURL:error:) convenience init(contentsOf url: URL) throws
  @objc(+modelWithContentsOfURL:configuration:error:) convenience init(contentsOf url: URL, configuration: MLModelConfiguration) throws
  @objc(predictionFromFeatures:error:) func prediction(from features: any MLFeatureProvider) throws -> any MLFeatureProvider
  @objc(predictionFromFeatures:options:error:) func prediction(from features: any MLFeatureProvider, options: MLPredictionOptions = []) throws -> any MLFeatureProvider
  @objc(compileModelAtURL:error:) class func compileModel(at url: URL) throws -> URL
  @objc(compileModelAtURL:completionHandler:) class func compileModel(at url: URL, completionHandler: @escaping (URL?, (any Error)?) -> Void)
  @objc(compileModelAtURL:completionHandler:) class func compileModel(at url: URL) async throws -> URL
}

protocol MLFeatureProvider {
  var featureNames: Set<String> { get }
  @objc(featureValueForName:) func featureValue(for name: String) -> MLFeatureValue?
}

class MLDictionaryFeatureProvider: NSObject, MLFeatureProvider {
  @objc(initWithDictionary:error:) init(dictionary: [String: Any]) throws
}

class MLFeatureValue: NSObject, NSCopying, NSSecureCoding {
  var int64Value: Int64 { get }
  var doubleValue: Double { get }
  var stringValue: String { get }
  var multiArrayValue: MLMultiArray? { get }
  var dictionaryValue: [AnyHashable: NSNumber] { get }
  var imageBufferValue: CVPixelBuffer? { get }
  @objc(+featureValueWithInt64:) convenience init(int64: Int64)
  @objc(+featureValueWithDouble:) convenience init(double: Double)
  @objc(+featureValueWithString:) convenience init(string: String)
  @objc(+featureValueWithMultiArray:) convenience init(multiArray: MLMultiArray)
  @objc(+featureValueWithPixelBuffer:) convenience init(pixelBuffer: CVPixelBuffer)
}

class MLMultiArray: NSObject, NSSecureCoding {
  @objc(initWithShape:dataType:error:) init(shape: [NSNumber], dataType: MLMultiArrayDataType) throws
  var dataPointer: UnsafeMutableRawPointer { get }
  var dataType: MLMultiArrayDataType { get }
  var shape: [NSNumber] { get }
  var strides: [NSNumber] { get }
  var count: Int { get }
  @objc(objectAtIndexedSubscript:) subscript(index: Int) -> NSNumber { get set }
  @objc(objectForKeyedSubscript:) subscript(key: [NSNumber]) -> NSNumber { get set }
}
