@_adopt import Glibc
@_adopt import SwiftGlibc
