@_exported import Darwin
@_exported import ObjectiveC
import Combine
@_adopt(except: dispatchPrecondition, DispatchSourceHandler, ==) import Dispatch
