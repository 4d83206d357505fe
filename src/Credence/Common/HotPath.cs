using System.Runtime.CompilerServices;

namespace Credence.Common;

internal static class HotPath
{
    /// <summary>
    /// Optimises a method at its first call. Unoptimised vector code is many times slower, and while the search fills
    /// every core, the runtime's background compiler can take seconds to replace it.
    /// </summary>
    public const MethodImplOptions Options = MethodImplOptions.AggressiveOptimization;
}
