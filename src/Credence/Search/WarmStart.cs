namespace Credence.Search;

/// <summary>How much of the routes that it starts from a search should keep.</summary>
internal enum WarmStart
{
    /// <summary>Their layout, where they are most of a plan that was made for a like problem.</summary>
    KeepLayout,

    /// <summary>Little but their number: they are annealed from the initial temperature.</summary>
    Reheat,

    /// <summary>Nearly all: they come from a full search, and need only be mended and polished.</summary>
    Polish,
}
