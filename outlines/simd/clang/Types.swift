typealias simd_float2 = SIMD2<Float>
typealias vector_float2 = SIMD2<Float>
typealias simd_float3 = SIMD3<Float>
typealias vector_float3 = SIMD3<Float>
typealias simd_float4 = SIMD4<Float>
typealias vector_float4 = SIMD4<Float>
typealias simd_double2 = SIMD2<Double>
typealias vector_double2 = SIMD2<Double>
typealias simd_double3 = SIMD3<Double>
typealias vector_double3 = SIMD3<Double>
typealias simd_double4 = SIMD4<Double>
typealias vector_double4 = SIMD4<Double>
typealias simd_int2 = SIMD2<Int32>
typealias vector_int2 = SIMD2<Int32>
typealias simd_int3 = SIMD3<Int32>
typealias vector_int3 = SIMD3<Int32>
typealias simd_int4 = SIMD4<Int32>
typealias vector_int4 = SIMD4<Int32>
typealias simd_uint2 = SIMD2<UInt32>
typealias vector_uint2 = SIMD2<UInt32>
typealias simd_uint3 = SIMD3<UInt32>
typealias vector_uint3 = SIMD3<UInt32>
typealias simd_uint4 = SIMD4<UInt32>
typealias vector_uint4 = SIMD4<UInt32>

@_cAnonymous struct simd_float3x3 {
  var columns: (simd_float3, simd_float3, simd_float3)
}

typealias matrix_float3x3 = simd_float3x3
let matrix_identity_float3x3: simd_float3x3

@_cAnonymous struct simd_float4x4 {
  var columns: (simd_float4, simd_float4, simd_float4, simd_float4)
}

typealias matrix_float4x4 = simd_float4x4
let matrix_identity_float4x4: simd_float4x4

@_cAnonymous struct simd_quatf {
  var vector: simd_float4
}
