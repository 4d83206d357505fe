namespace Credence.Search;

/// <summary>A temperature that falls geometrically over what is left of the budget.</summary>
/// <param name="Hot">The first temperature.</param>
/// <param name="Cold">The last.</param>
/// <param name="From">The share of the budget that was spent when the cooling began.</param>
internal readonly record struct Cooling(double Hot, double Cold, double From)
{
    public double At(double spent) => Hot * Math.Pow(Cold / Hot, Math.Clamp((spent - From) / (1 - From), 0, 1));
}
