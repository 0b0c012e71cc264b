enum PHAuthorizationStatus: Int {
  case notDetermined, restricted, denied, authorized, limited
}

enum PHAccessLevel: Int {
  case addOnly, readWrite
}

enum PHAssetMediaType: Int {
  case unknown, image, video, audio
}

struct PHAssetMediaSubtype: OptionSet {
  let rawValue: UInt
  static let photoPanorama, photoHDR, photoScreenshot, photoLive, photoDepthEffect, videoStreamed, videoHighFrameRate: PHAssetMediaSubtype
  static let videoTimelapse, videoCinematic: PHAssetMediaSubtype
}

@_cEnum(PHAssetSourceType, prefix: PHAssetSource) struct PHAssetSourceType: OptionSet {
  let rawValue: UInt
  static let typeUserLibrary, typeCloudShared, typeiTunesSynced: PHAssetSourceType
}

enum PHAssetCollectionType: Int {
  case album, smartAlbum, moment
}

enum PHAssetCollectionSubtype: Int {
  case albumRegular, albumSyncedAlbum, albumImported, albumMyPhotoStream, albumCloudShared, smartAlbumGeneric
  case smartAlbumPanoramas, smartAlbumVideos, smartAlbumFavorites, smartAlbumTimelapses, smartAlbumAllHidden
  case smartAlbumRecentlyAdded, smartAlbumBursts, smartAlbumSlomoVideos, smartAlbumUserLibrary, smartAlbumSelfPortraits
  case smartAlbumScreenshots, smartAlbumDepthEffect, smartAlbumLivePhotos, smartAlbumAnimated, any
}

enum PHAssetResourceType: Int {
  case photo, video, audio, alternatePhoto, fullSizePhoto, fullSizeVideo, adjustmentData, pairedVideo
  case fullSizePairedVideo
}

class PHPhotoLibrary: NSObject {
  @objc(sharedPhotoLibrary) class func shared() -> PHPhotoLibrary
  @objc(authorizationStatusForAccessLevel:) class func authorizationStatus(for accessLevel: PHAccessLevel) -> PHAuthorizationStatus
  @objc(requestAuthorizationForAccessLevel:handler:) class func requestAuthorization(for accessLevel: PHAccessLevel, handler: @escaping (PHAuthorizationStatus) -> Void)
  @objc(requestAuthorizationForAccessLevel:handler:) class func requestAuthorization(for accessLevel: PHAccessLevel) async -> PHAuthorizationStatus
  class func authorizationStatus() -> PHAuthorizationStatus
  class func requestAuthorization(_ handler: @escaping (PHAuthorizationStatus) -> Void)
  func performChanges(_ changeBlock: @escaping () -> Void, completionHandler: ((Bool, (any Error)?) -> Void)? = nil)
  @objc(performChanges:completionHandler:) func performChanges(_ changeBlock: @escaping () -> Void) async throws
  @objc(performChangesAndWait:error:) func performChangesAndWait(_ changeBlock: @escaping () -> Void) throws
  @objc(registerChangeObserver:) func register(_ observer: any PHPhotoLibraryChangeObserver)
  func unregisterChangeObserver(_ observer: any PHPhotoLibraryChangeObserver)
}

protocol PHPhotoLibraryChangeObserver: NSObjectProtocol {
  func photoLibraryDidChange(_ changeInstance: PHChange)
}

class PHChange: NSObject {}

class PHFetchResultChangeDetails<ObjectType: PHObject>: NSObject {
  var fetchResultBeforeChanges: PHFetchResult<ObjectType> { get }
  var fetchResultAfterChanges: PHFetchResult<ObjectType> { get }
  var hasIncrementalChanges: Bool { get }
  var hasMoves: Bool { get }
  var removedIndexes: IndexSet? { get }
  var insertedIndexes: IndexSet? { get }
  var changedIndexes: IndexSet? { get }
  var removedObjects: [ObjectType] { get }
  var insertedObjects: [ObjectType] { get }
  var changedObjects: [ObjectType] { get }
}

class PHObject: NSObject, NSCopying {
  var localIdentifier: String { get }
}

class PHObjectPlaceholder: PHObject {}

class PHFetchOptions: NSObject, NSCopying {
  var predicate: NSPredicate?
  var sortDescriptors: [NSSortDescriptor]?
  var includeHiddenAssets: Bool
  var includeAllBurstAssets: Bool
  var includeAssetSourceTypes: PHAssetSourceType
  var fetchLimit: Int
}

class PHFetchResult<ObjectType: AnyObject>: NSObject, NSCopying, NSFastEnumeration {
  var count: Int { get }
  @objc(objectAtIndex:) func object(at index: Int) -> ObjectType
  @objc(objectAtIndexedSubscript:) subscript(index: Int) -> ObjectType { get }
  @objc(containsObject:) func contains(_ objectType: ObjectType) -> Bool
  @objc(indexOfObject:) func index(of object: ObjectType) -> Int
  @objc(indexOfObject:inRange:) func index(of object: ObjectType, in range: NSRange) -> Int
  var firstObject: ObjectType? { get }
  var lastObject: ObjectType? { get }
  @objc(objectsAtIndexes:) func objects(at indexes: IndexSet) -> [ObjectType]
  @objc(enumerateObjectsUsingBlock:) func enumerateObjects(_ block: @escaping (ObjectType, Int, UnsafeMutablePointer<ObjCBool>) -> Void)
  @objc(enumerateObjectsWithOptions:usingBlock:) func enumerateObjects(options: NSEnumerationOptions = [], using block: @escaping (ObjectType, Int, UnsafeMutablePointer<ObjCBool>) -> Void)
  @objc(enumerateObjectsAtIndexes:options:usingBlock:) func enumerateObjects(at indexes: IndexSet, options: NSEnumerationOptions = [], using block: @escaping (ObjectType, Int, UnsafeMutablePointer<ObjCBool>) -> Void)
  @objc(countOfAssetsWithMediaType:) func countOfAssets(with mediaType: PHAssetMediaType) -> Int
}

class PHAsset: PHObject {
  var mediaType: PHAssetMediaType { get }
  var mediaSubtypes: PHAssetMediaSubtype { get }
  var pixelWidth: Int { get }
  var pixelHeight: Int { get }
  var creationDate: Date? { get }
  var modificationDate: Date? { get }
  var location: CLLocation? { get }
  var duration: TimeInterval { get }
  var isHidden: Bool { get }
  var isFavorite: Bool { get }
  var representsBurst: Bool { get }
  var burstIdentifier: String? { get }
  var sourceType: PHAssetSourceType { get }
  @objc(fetchAssetsInAssetCollection:options:) class func fetchAssets(in assetCollection: PHAssetCollection, options: PHFetchOptions?) -> PHFetchResult<PHAsset>
  class func fetchAssets(withLocalIdentifiers: [String], options: PHFetchOptions?) -> PHFetchResult<PHAsset>
  @objc(fetchKeyAssetsInAssetCollection:options:) class func fetchKeyAssets(in assetCollection: PHAssetCollection, options: PHFetchOptions?) -> PHFetchResult<PHAsset>?
  class func fetchAssets(withBurstIdentifier: String, options: PHFetchOptions?) -> PHFetchResult<PHAsset>
  @objc(fetchAssetsWithOptions:) class func fetchAssets(with options: PHFetchOptions?) -> PHFetchResult<PHAsset>
  @objc(fetchAssetsWithMediaType:options:) class func fetchAssets(with mediaType: PHAssetMediaType, options: PHFetchOptions?) -> PHFetchResult<PHAsset>
  @objc(requestContentEditingInputWithOptions:completionHandler:) @discardableResult func requestContentEditingInput(with options: PHContentEditingInputRequestOptions?, completionHandler: @escaping (PHContentEditingInput?, [AnyHashable: Any]) -> Void) -> Int
}

class PHContentEditingInputRequestOptions: NSObject {
  var isNetworkAccessAllowed: Bool
}

class PHContentEditingInput: NSObject {
  var fullSizeImageURL: URL? { get }
  var uniformTypeIdentifier: String? { get }
}

class PHCollection: PHObject {
  var localizedTitle: String? { get }
  @objc(fetchTopLevelUserCollectionsWithOptions:) class func fetchTopLevelUserCollections(with options: PHFetchOptions?) -> PHFetchResult<PHCollection>
}

class PHCollectionList: PHCollection {}

class PHAssetCollection: PHCollection {
  var assetCollectionType: PHAssetCollectionType { get }
  var assetCollectionSubtype: PHAssetCollectionSubtype { get }
  var estimatedAssetCount: Int { get }
  var startDate: Date? { get }
  var endDate: Date? { get }
  class func fetchAssetCollections(withLocalIdentifiers: [String], options: PHFetchOptions?) -> PHFetchResult<PHAssetCollection>
  @objc(fetchAssetCollectionsWithType:subtype:options:) class func fetchAssetCollections(with type: PHAssetCollectionType, subtype: PHAssetCollectionSubtype, options: PHFetchOptions?) -> PHFetchResult<PHAssetCollection>
}

class PHAssetResource: NSObject {
  var type: PHAssetResourceType { get }
  var originalFilename: String { get }
  var uniformTypeIdentifier: String { get }
  @objc(assetResourcesForAsset:) class func assetResources(for asset: PHAsset) -> [PHAssetResource]
  @objc(assetResourcesForLivePhoto:) class func assetResources(for livePhoto: PHLivePhoto) -> [PHAssetResource]
}

class PHAssetResourceRequestOptions: NSObject, NSCopying {
  var isNetworkAccessAllowed: Bool
}

class PHAssetResourceManager: NSObject {
  @objc(defaultManager) class func `default`() -> PHAssetResourceManager
  @objc(writeDataForAssetResource:toFile:options:completionHandler:) func writeData(for assetResource: PHAssetResource, toFile: URL, options: PHAssetResourceRequestOptions?, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(writeDataForAssetResource:toFile:options:completionHandler:) func writeData(for assetResource: PHAssetResource, toFile: URL, options: PHAssetResourceRequestOptions?) async throws
}

class PHLivePhoto: NSObject, NSCopying, NSSecureCoding, NSItemProviderReading {
  var size: CGSize { get }
}

class PHChangeRequest: NSObject {}

class PHAssetChangeRequest: PHChangeRequest {
  @discardableResult class func creationRequestForAssetFromImage(atFileURL: URL) -> Self?
  @discardableResult class func creationRequestForAssetFromVideo(atFileURL: URL) -> Self?
  var placeholderForCreatedAsset: PHObjectPlaceholder? { get }
  class func deleteAssets(_ fastEnumeration: any NSFastEnumeration)
  @objc(+changeRequestForAsset:) convenience init(for asset: PHAsset)
  var creationDate: Date?
  var location: CLLocation?
  var isFavorite: Bool
  var isHidden: Bool
  #if os(macOS)
  @objc(creationRequestForAssetFromImage:) @discardableResult class func creationRequestForAsset(from image: NSImage) -> Self
  #else
  @objc(creationRequestForAssetFromImage:) @discardableResult class func creationRequestForAsset(from image: UIImage) -> Self
  #endif
}

class PHAssetResourceCreationOptions: NSObject, NSCopying {
  var originalFilename: String?
  var uniformTypeIdentifier: String?
  var shouldMoveFile: Bool
}

class PHAssetCreationRequest: PHAssetChangeRequest {
  @objc(creationRequestForAsset) class func forAsset() -> Self
  @objc(addResourceWithType:fileURL:options:) func addResource(with type: PHAssetResourceType, fileURL: URL, options: PHAssetResourceCreationOptions?)
  @objc(addResourceWithType:data:options:) func addResource(with type: PHAssetResourceType, data: Data, options: PHAssetResourceCreationOptions?)
}

class PHAssetCollectionChangeRequest: PHChangeRequest {
  @discardableResult class func creationRequestForAssetCollection(withTitle: String) -> Self
  var placeholderForCreatedAssetCollection: PHObjectPlaceholder { get }
  class func deleteAssetCollections(_ fastEnumeration: any NSFastEnumeration)
  @objc(+changeRequestForAssetCollection:) convenience init?(for assetCollection: PHAssetCollection)
  var title: String
  func addAssets(_ fastEnumeration: any NSFastEnumeration)
  func removeAssets(_ fastEnumeration: any NSFastEnumeration)
  @objc(+changeRequestForAssetCollection:assets:) convenience init?(for assetCollection: PHAssetCollection, assets: PHFetchResult<PHAsset>?)
}
typealias PHImageRequestID = Int32

enum PHImageContentMode: Int {
  case aspectFit, aspectFill, `default`
}

enum PHImageRequestOptionsVersion: Int {
  case current, unadjusted, original
}

enum PHImageRequestOptionsDeliveryMode: Int {
  case opportunistic, highQualityFormat, fastFormat
}

enum PHImageRequestOptionsResizeMode: Int {
  case none, fast, exact
}

enum PHVideoRequestOptionsVersion: Int {
  case current, original
}

enum PHVideoRequestOptionsDeliveryMode: Int {
  case automatic, highQualityFormat, mediumQualityFormat, fastFormat
}
let PHImageManagerMaximumSize: CGSize
let PHImageResultIsInCloudKey: String
let PHImageResultIsDegradedKey: String
let PHImageCancelledKey: String
let PHImageErrorKey: String

class PHImageRequestOptions: NSObject, NSCopying {
  var version: PHImageRequestOptionsVersion
  var deliveryMode: PHImageRequestOptionsDeliveryMode
  var resizeMode: PHImageRequestOptionsResizeMode
  var isNetworkAccessAllowed: Bool
  var isSynchronous: Bool
  var progressHandler: ((Double, (any Error)?, UnsafeMutablePointer<ObjCBool>, [AnyHashable: Any]?) -> Void)?
}

class PHVideoRequestOptions: NSObject, NSCopying {
  var isNetworkAccessAllowed: Bool
  var version: PHVideoRequestOptionsVersion
  var deliveryMode: PHVideoRequestOptionsDeliveryMode
  var progressHandler: ((Double, (any Error)?, UnsafeMutablePointer<ObjCBool>, [AnyHashable: Any]?) -> Void)?
}

class PHLivePhotoRequestOptions: NSObject, NSCopying {
  var deliveryMode: PHImageRequestOptionsDeliveryMode
  var isNetworkAccessAllowed: Bool
}

class PHImageManager: NSObject {
  @objc(defaultManager) class func `default`() -> PHImageManager
  #if os(macOS)
  @objc(requestImageForAsset:targetSize:contentMode:options:resultHandler:) @discardableResult func requestImage(for asset: PHAsset, targetSize: CGSize, contentMode: PHImageContentMode, options: PHImageRequestOptions?, resultHandler: @escaping (NSImage?, [AnyHashable: Any]?) -> Void) -> PHImageRequestID
  #else
  @objc(requestImageForAsset:targetSize:contentMode:options:resultHandler:) @discardableResult func requestImage(for asset: PHAsset, targetSize: CGSize, contentMode: PHImageContentMode, options: PHImageRequestOptions?, resultHandler: @escaping (UIImage?, [AnyHashable: Any]?) -> Void) -> PHImageRequestID
  @objc(requestImageDataForAsset:options:resultHandler:) @discardableResult func requestImageData(for asset: PHAsset, options: PHImageRequestOptions?, resultHandler: @escaping (Data?, String?, UIImage.Orientation, [AnyHashable: Any]?) -> Void) -> PHImageRequestID
  #endif
  @objc(requestImageDataAndOrientationForAsset:options:resultHandler:) @discardableResult func requestImageDataAndOrientation(for asset: PHAsset, options: PHImageRequestOptions?, resultHandler: @escaping (Data?, String?, CGImagePropertyOrientation, [AnyHashable: Any]?) -> Void) -> PHImageRequestID
  func cancelImageRequest(_ id: PHImageRequestID)
  @objc(requestLivePhotoForAsset:targetSize:contentMode:options:resultHandler:) @discardableResult func requestLivePhoto(for asset: PHAsset, targetSize: CGSize, contentMode: PHImageContentMode, options: PHLivePhotoRequestOptions?, resultHandler: @escaping (PHLivePhoto?, [AnyHashable: Any]?) -> Void) -> PHImageRequestID
  @discardableResult func requestPlayerItem(forVideo: PHAsset, options: PHVideoRequestOptions?, resultHandler: @escaping (AVPlayerItem?, [AnyHashable: Any]?) -> Void) -> PHImageRequestID
  @discardableResult func requestExportSession(forVideo: PHAsset, options: PHVideoRequestOptions?, exportPreset: String, resultHandler: @escaping (AVAssetExportSession?, [AnyHashable: Any]?) -> Void) -> PHImageRequestID
  @discardableResult func requestAVAsset(forVideo: PHAsset, options: PHVideoRequestOptions?, resultHandler: @escaping (AVAsset?, AVAudioMix?, [AnyHashable: Any]?) -> Void) -> PHImageRequestID
}

class PHCachingImageManager: PHImageManager {
  var allowsCachingHighQualityImages: Bool
  @objc(startCachingImagesForAssets:targetSize:contentMode:options:) func startCachingImages(for assets: [PHAsset], targetSize: CGSize, contentMode: PHImageContentMode, options: PHImageRequestOptions?)
  @objc(stopCachingImagesForAssets:targetSize:contentMode:options:) func stopCachingImages(for assets: [PHAsset], targetSize: CGSize, contentMode: PHImageContentMode, options: PHImageRequestOptions?)
  func stopCachingImagesForAllAssets()
}

class PHObjectChangeDetails<ObjectType: PHObject>: NSObject {
  var objectBeforeChanges: ObjectType { get }
  var objectAfterChanges: ObjectType? { get }
  var assetContentChanged: Bool { get }
  var objectWasDeleted: Bool { get }
}
