@_exported import CoreAudioTypes

import Dispatch
