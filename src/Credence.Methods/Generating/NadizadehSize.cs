namespace Credence.Methods;

/// <summary>The sizes of Nadizadeh's test problems.</summary>
public enum NadizadehSize
{
    /// <summary>2×30: two depots and 30 stops.</summary>
    Small,

    /// <summary>4×50: four depots and 50 stops.</summary>
    Medium,

    /// <summary>10×100: ten depots and 100 stops.</summary>
    Large,
}
