@_usr("c:@F@simd_length#]2f#") func simd_length(_ x: simd_float2) -> Float
@_usr("c:@F@simd_length_squared#]2f#") func simd_length_squared(_ x: simd_float2) -> Float
@_usr("c:@F@simd_normalize#]2f#") func simd_normalize(_ x: simd_float2) -> simd_float2
@_usr("c:@F@simd_dot#]2f#S0_#") func simd_dot(_ x: simd_float2, _ y: simd_float2) -> Float
@_usr("c:@F@simd_distance#]2f#S0_#") func simd_distance(_ x: simd_float2, _ y: simd_float2) -> Float
@_usr("c:@F@simd_distance_squared#]2f#S0_#") func simd_distance_squared(_ x: simd_float2, _ y: simd_float2) -> Float
@_usr("c:@F@simd_mix#]2f#S0_#S0_#") func simd_mix(_ x: simd_float2, _ y: simd_float2, _ t: simd_float2) -> simd_float2
@_usr("c:@F@simd_clamp#]2f#S0_#S0_#") func simd_clamp(_ x: simd_float2, _ min: simd_float2, _ max: simd_float2) -> simd_float2
@_usr("c:@F@simd_length#]3f#") func simd_length(_ x: simd_float3) -> Float
@_usr("c:@F@simd_length_squared#]3f#") func simd_length_squared(_ x: simd_float3) -> Float
@_usr("c:@F@simd_normalize#]3f#") func simd_normalize(_ x: simd_float3) -> simd_float3
@_usr("c:@F@simd_dot#]3f#S0_#") func simd_dot(_ x: simd_float3, _ y: simd_float3) -> Float
@_usr("c:@F@simd_distance#]3f#S0_#") func simd_distance(_ x: simd_float3, _ y: simd_float3) -> Float
@_usr("c:@F@simd_distance_squared#]3f#S0_#") func simd_distance_squared(_ x: simd_float3, _ y: simd_float3) -> Float
@_usr("c:@F@simd_mix#]3f#S0_#S0_#") func simd_mix(_ x: simd_float3, _ y: simd_float3, _ t: simd_float3) -> simd_float3
@_usr("c:@F@simd_clamp#]3f#S0_#S0_#") func simd_clamp(_ x: simd_float3, _ min: simd_float3, _ max: simd_float3) -> simd_float3
@_usr("c:@F@simd_length#]4f#") func simd_length(_ x: simd_float4) -> Float
@_usr("c:@F@simd_length_squared#]4f#") func simd_length_squared(_ x: simd_float4) -> Float
@_usr("c:@F@simd_normalize#]4f#") func simd_normalize(_ x: simd_float4) -> simd_float4
@_usr("c:@F@simd_dot#]4f#S0_#") func simd_dot(_ x: simd_float4, _ y: simd_float4) -> Float
@_usr("c:@F@simd_distance#]4f#S0_#") func simd_distance(_ x: simd_float4, _ y: simd_float4) -> Float
@_usr("c:@F@simd_distance_squared#]4f#S0_#") func simd_distance_squared(_ x: simd_float4, _ y: simd_float4) -> Float
@_usr("c:@F@simd_mix#]4f#S0_#S0_#") func simd_mix(_ x: simd_float4, _ y: simd_float4, _ t: simd_float4) -> simd_float4
@_usr("c:@F@simd_clamp#]4f#S0_#S0_#") func simd_clamp(_ x: simd_float4, _ min: simd_float4, _ max: simd_float4) -> simd_float4
@_usr("c:@F@simd_length#]2d#") func simd_length(_ x: simd_double2) -> Double
@_usr("c:@F@simd_length_squared#]2d#") func simd_length_squared(_ x: simd_double2) -> Double
@_usr("c:@F@simd_normalize#]2d#") func simd_normalize(_ x: simd_double2) -> simd_double2
@_usr("c:@F@simd_dot#]2d#S0_#") func simd_dot(_ x: simd_double2, _ y: simd_double2) -> Double
@_usr("c:@F@simd_distance#]2d#S0_#") func simd_distance(_ x: simd_double2, _ y: simd_double2) -> Double
@_usr("c:@F@simd_distance_squared#]2d#S0_#") func simd_distance_squared(_ x: simd_double2, _ y: simd_double2) -> Double
@_usr("c:@F@simd_mix#]2d#S0_#S0_#") func simd_mix(_ x: simd_double2, _ y: simd_double2, _ t: simd_double2) -> simd_double2
@_usr("c:@F@simd_clamp#]2d#S0_#S0_#") func simd_clamp(_ x: simd_double2, _ min: simd_double2, _ max: simd_double2) -> simd_double2
@_usr("c:@F@simd_length#]3d#") func simd_length(_ x: simd_double3) -> Double
@_usr("c:@F@simd_length_squared#]3d#") func simd_length_squared(_ x: simd_double3) -> Double
@_usr("c:@F@simd_normalize#]3d#") func simd_normalize(_ x: simd_double3) -> simd_double3
@_usr("c:@F@simd_dot#]3d#S0_#") func simd_dot(_ x: simd_double3, _ y: simd_double3) -> Double
@_usr("c:@F@simd_distance#]3d#S0_#") func simd_distance(_ x: simd_double3, _ y: simd_double3) -> Double
@_usr("c:@F@simd_distance_squared#]3d#S0_#") func simd_distance_squared(_ x: simd_double3, _ y: simd_double3) -> Double
@_usr("c:@F@simd_mix#]3d#S0_#S0_#") func simd_mix(_ x: simd_double3, _ y: simd_double3, _ t: simd_double3) -> simd_double3
@_usr("c:@F@simd_clamp#]3d#S0_#S0_#") func simd_clamp(_ x: simd_double3, _ min: simd_double3, _ max: simd_double3) -> simd_double3
@_usr("c:@F@simd_length#]4d#") func simd_length(_ x: simd_double4) -> Double
@_usr("c:@F@simd_length_squared#]4d#") func simd_length_squared(_ x: simd_double4) -> Double
@_usr("c:@F@simd_normalize#]4d#") func simd_normalize(_ x: simd_double4) -> simd_double4
@_usr("c:@F@simd_dot#]4d#S0_#") func simd_dot(_ x: simd_double4, _ y: simd_double4) -> Double
@_usr("c:@F@simd_distance#]4d#S0_#") func simd_distance(_ x: simd_double4, _ y: simd_double4) -> Double
@_usr("c:@F@simd_distance_squared#]4d#S0_#") func simd_distance_squared(_ x: simd_double4, _ y: simd_double4) -> Double
@_usr("c:@F@simd_mix#]4d#S0_#S0_#") func simd_mix(_ x: simd_double4, _ y: simd_double4, _ t: simd_double4) -> simd_double4
@_usr("c:@F@simd_clamp#]4d#S0_#S0_#") func simd_clamp(_ x: simd_double4, _ min: simd_double4, _ max: simd_double4) -> simd_double4
@_usr("c:@F@simd_mix#f#f#f#") func simd_mix(_ x: Float, _ y: Float, _ t: Float) -> Float
@_usr("c:@F@simd_clamp#f#f#f#") func simd_clamp(_ x: Float, _ min: Float, _ max: Float) -> Float
@_usr("c:@F@simd_cross#]2f#S0_#") func simd_cross(_ x: simd_float2, _ y: simd_float2) -> simd_float3
@_usr("c:@F@simd_cross#]3f#S0_#") func simd_cross(_ x: simd_float3, _ y: simd_float3) -> simd_float3
@_usr("c:@F@simd_mix#d#d#d#") func simd_mix(_ x: Double, _ y: Double, _ t: Double) -> Double
@_usr("c:@F@simd_clamp#d#d#d#") func simd_clamp(_ x: Double, _ min: Double, _ max: Double) -> Double
@_usr("c:@F@simd_cross#]2d#S0_#") func simd_cross(_ x: simd_double2, _ y: simd_double2) -> simd_double3
@_usr("c:@F@simd_cross#]3d#S0_#") func simd_cross(_ x: simd_double3, _ y: simd_double3) -> simd_double3
