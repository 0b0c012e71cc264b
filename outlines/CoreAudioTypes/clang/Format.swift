typealias AudioFormatID = UInt32
typealias AudioFormatFlags = UInt32

struct AudioBuffer {
  var mNumberChannels: UInt32
  var mDataByteSize: UInt32
  var mData: UnsafeMutableRawPointer?
}

struct AudioBufferList {
  var mNumberBuffers: UInt32
  var mBuffers: AudioBuffer
}

struct AudioStreamBasicDescription {
  var mSampleRate: Float64
  var mFormatID: AudioFormatID
  var mFormatFlags: AudioFormatFlags
  var mBytesPerPacket: UInt32
  var mFramesPerPacket: UInt32
  var mBytesPerFrame: UInt32
  var mChannelsPerFrame: UInt32
  var mBitsPerChannel: UInt32
  var mReserved: UInt32
}
@_usr(c:@Ea@kAudioFormatLinearPCM@kAudioFormatLinearPCM) var kAudioFormatLinearPCM: AudioFormatID { get }
@_usr(c:@Ea@kAudioFormatLinearPCM@kAudioFormatMPEG4AAC) var kAudioFormatMPEG4AAC: AudioFormatID { get }
@_usr(c:@Ea@kAudioFormatLinearPCM@kAudioFormatAppleLossless) var kAudioFormatAppleLossless: AudioFormatID { get }
@_usr(c:@Ea@kAudioFormatLinearPCM@kAudioFormatMPEGLayer3) var kAudioFormatMPEGLayer3: AudioFormatID { get }
@_usr(c:@Ea@kAudioFormatLinearPCM@kAudioFormatFLAC) var kAudioFormatFLAC: AudioFormatID { get }
@_usr(c:@Ea@kAudioFormatLinearPCM@kAudioFormatOpus) var kAudioFormatOpus: AudioFormatID { get }
@_usr(c:@Ea@kAudioFormatFlagIsFloat@kAudioFormatFlagIsFloat) var kAudioFormatFlagIsFloat: AudioFormatFlags { get }
@_usr(c:@Ea@kAudioFormatFlagIsFloat@kAudioFormatFlagIsSignedInteger) var kAudioFormatFlagIsSignedInteger: AudioFormatFlags { get }
@_usr(c:@Ea@kAudioFormatFlagIsFloat@kAudioFormatFlagIsPacked) var kAudioFormatFlagIsPacked: AudioFormatFlags { get }
@_usr(c:@Ea@kAudioFormatFlagIsFloat@kAudioFormatFlagIsNonInterleaved) var kAudioFormatFlagIsNonInterleaved: AudioFormatFlags { get }

struct AudioTimeStamp {
  var mSampleTime: Float64
  var mHostTime: UInt64
}
