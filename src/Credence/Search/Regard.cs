namespace Credence.Search;

/// <summary>How much of the routes that it starts from a search should keep.</summary>
internal enum Regard
{
    /// <summary>Their layout, where they are most of a plan that was made for a like problem.</summary>
    Layout,

    /// <summary>Little but their number: they are melted at the full heat.</summary>
    Little,

    /// <summary>Nearly all: they come from a full search, and need only be mended and polished.</summary>
    NearlyAll,
}
