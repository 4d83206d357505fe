namespace Credence.Methods;

/// <summary>The six cooling schedules of Saffarian, Niksirat and Kazemi's Table 9, in its order.</summary>
/// <remarks>T₀ is the first temperature, T the last one, t the generation, β the cooling rate, and ρ is 4.</remarks>
public enum CoolingSchedule
{
    /// <summary>T₀ / ln(t + 1).</summary>
    Logarithmic,

    /// <summary>T₀ / ln(t + 1)³.</summary>
    LogarithmicCubed,

    /// <summary>βᵗ T₀.</summary>
    Geometric,

    /// <summary>T (ρ + tanh(β)ᵗ) / (ρ + 1).</summary>
    Tanh,

    /// <summary>T (ρ + 1 / (1 + tanh(β)ᵗ)) / (ρ + 1). It levels off, and never grows cold.</summary>
    InverseTanh,

    /// <summary>T (ρ + 1 / cost) / (ρ + 1), with the cost of the best chromosome. This is the paper's own.</summary>
    Fitness,
}
