namespace Credence.Risk;

/// <summary>What a variate measures, which decides the daily factor that it follows.</summary>
internal enum VariateKind
{
    Load,
    Service,
    Traffic,

    /// <summary>It is low on a day when the rest are high.</summary>
    Capacity,
}
