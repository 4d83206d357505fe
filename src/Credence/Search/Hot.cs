using System.Runtime.CompilerServices;

namespace Credence.Search;

internal static class Hot
{
    /// <summary>
    /// Optimises a method at its first call. Unoptimised vector code is many times slower, and while the search fills
    /// every core, the runtime's background compiler can take seconds to replace it.
    /// </summary>
    public const MethodImplOptions Path = MethodImplOptions.AggressiveOptimization;
}
