namespace Credence.Methods.Tests;

internal static class Permutations
{
    /// <summary>Every order of items that are all different.</summary>
    public static IEnumerable<T[]> Of<T>(T[] items) => items.Length == 0
        ? [[]]
        : items.SelectMany(first => Of<T>([.. items.Except([first])]), (first, rest) => (T[])[first, .. rest]);
}
