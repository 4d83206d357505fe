namespace Credence.Methods.Mip;

/// <summary>A constraint: <paramref name="Sum"/> is at most <paramref name="Limit"/>, or equals it.</summary>
internal sealed record Row(string Name, Sum Sum, double Limit, bool IsEquation = false);
