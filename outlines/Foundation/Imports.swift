@_exported import CFNetwork
@_exported import CoreFoundation
@_exported import CoreServices
@_exported import Darwin
@_exported import Dispatch
@_exported import ObjectiveC
@_exported import Observation
@_exported import Security
import Combine
import CoreGraphics
@_adopt(except: uuid_t, uuid_string_t) import FoundationEssentials
@_adopt(except: Measurement, Locale.Region.subRegions, String.Comparator.init) import FoundationInternationalization
@_adopt import struct Foundation.CharacterSet
@_adopt import struct Foundation.IndexSet
@_adopt import struct Foundation.Measurement
@_adopt import struct Foundation.Notification
@_adopt import struct Foundation.PersonNameComponents
@_adopt import struct Foundation.AffineTransform
@_adopt import protocol Foundation.RecoverableError
@_adopt import struct FoundationNetworking.URLRequest
