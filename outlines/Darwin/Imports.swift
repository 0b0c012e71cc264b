@_adopt(except: sighandler_t, SIG_HOLD, SEM_FAILED, Semaphore, sem_open, SwiftOverlayShims, timespec, timeval, Duration, vsnprintf) import Glibc
