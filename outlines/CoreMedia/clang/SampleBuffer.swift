typealias CMItemCount = CFIndex
typealias CMMediaType = FourCharCode

@_cTypedef(CMSampleBufferRef) class CMSampleBuffer {}

@_cTypedef(CMBlockBufferRef) class CMBlockBuffer {}

@_cTypedef(CMFormatDescriptionRef) class CMFormatDescription {}
@_c(CMAudioFormatDescriptionRef) typealias CMAudioFormatDescription = CMFormatDescription
@_c(CMVideoFormatDescriptionRef) typealias CMVideoFormatDescription = CMFormatDescription

@_cAnonymous struct CMVideoDimensions {
  var width: Int32
  var height: Int32
}

@_cAnonymous struct CMSampleTimingInfo {
  var duration: CMTime
  var presentationTimeStamp: CMTime
  var decodeTimeStamp: CMTime
}
func CMSampleBufferGetImageBuffer(_ sampleBuffer: CMSampleBuffer) -> CVImageBuffer?
func CMSampleBufferGetDataBuffer(_ sampleBuffer: CMSampleBuffer) -> CMBlockBuffer?
func CMSampleBufferGetFormatDescription(_ sampleBuffer: CMSampleBuffer) -> CMFormatDescription?
func CMSampleBufferGetPresentationTimeStamp(_ sampleBuffer: CMSampleBuffer) -> CMTime
func CMSampleBufferGetDuration(_ sampleBuffer: CMSampleBuffer) -> CMTime
func CMSampleBufferGetNumSamples(_ sampleBuffer: CMSampleBuffer) -> CMItemCount
func CMSampleBufferIsValid(_ sampleBuffer: CMSampleBuffer) -> Bool
func CMSampleBufferDataIsReady(_ sampleBuffer: CMSampleBuffer) -> Bool
@discardableResult func CMSampleBufferInvalidate(_ sampleBuffer: CMSampleBuffer) -> OSStatus
func CMSampleBufferGetSampleAttachmentsArray(_ sampleBuffer: CMSampleBuffer, createIfNecessary: Bool) -> CFArray?
@discardableResult func CMSampleBufferCopyPCMDataIntoAudioBufferList(_ sampleBuffer: CMSampleBuffer, at frameOffset: Int32, frameCount: Int32, into bufferList: UnsafeMutablePointer<AudioBufferList>) -> OSStatus
@discardableResult func CMSampleBufferGetAudioBufferListWithRetainedBlockBuffer(_ sampleBuffer: CMSampleBuffer, bufferListSizeNeededOut: UnsafeMutablePointer<Int>?, bufferListOut: UnsafeMutablePointer<AudioBufferList>?, bufferListSize: Int, blockBufferAllocator: CFAllocator?, blockBufferMemoryAllocator: CFAllocator?, flags: UInt32, blockBufferOut: UnsafeMutablePointer<CMBlockBuffer?>?) -> OSStatus
@discardableResult func CMSampleBufferCreateCopyWithNewTiming(allocator: CFAllocator?, sampleBuffer: CMSampleBuffer, sampleTimingEntryCount: CMItemCount, sampleTimingArray: UnsafePointer<CMSampleTimingInfo>?, sampleBufferOut: UnsafeMutablePointer<CMSampleBuffer?>) -> OSStatus
func CMBlockBufferGetDataLength(_ blockBuffer: CMBlockBuffer) -> Int
@discardableResult func CMBlockBufferCopyDataBytes(_ blockBuffer: CMBlockBuffer, atOffset: Int, dataLength: Int, destination: UnsafeMutableRawPointer) -> OSStatus
@discardableResult func CMBlockBufferGetDataPointer(_ blockBuffer: CMBlockBuffer, atOffset: Int, lengthAtOffsetOut: UnsafeMutablePointer<Int>?, totalLengthOut: UnsafeMutablePointer<Int>?, dataPointerOut: UnsafeMutablePointer<UnsafeMutablePointer<CChar>?>?) -> OSStatus
func CMAudioFormatDescriptionGetStreamBasicDescription(_ description: CMAudioFormatDescription) -> UnsafePointer<AudioStreamBasicDescription>?
func CMVideoFormatDescriptionGetDimensions(_ description: CMVideoFormatDescription) -> CMVideoDimensions
func CMFormatDescriptionGetMediaSubType(_ formatDescription: CMFormatDescription) -> FourCharCode
func CMFormatDescriptionGetMediaType(_ formatDescription: CMFormatDescription) -> CMMediaType
typealias CMPersistentTrackID = Int32
@_usr(c:@Ea@kCMPersistentTrackID_Invalid@kCMPersistentTrackID_Invalid) var kCMPersistentTrackID_Invalid: CMPersistentTrackID { get }
