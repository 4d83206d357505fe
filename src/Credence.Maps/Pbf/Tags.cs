using System.Runtime.CompilerServices;
using Credence.Common;

namespace Credence.Maps.Pbf;

/// <summary>An element's tags. There are so few that a scan beats a dictionary.</summary>
/// <param name="pairs">Keys and values by turns.</param>
internal readonly struct Tags(string[] pairs)
{
    public IEnumerable<(string Key, string Value)> All => pairs.Chunk(2).Select(pair => (pair[0], pair[1]));

    public string? this[string key]
    {
        [MethodImpl(HotPath.Options)]
        get
        {
            for (int index = 0; index < pairs.Length; index += 2)
            {
                if (pairs[index] == key)
                {
                    return pairs[index + 1];
                }
            }

            return null;
        }
    }

    /// <summary>Whether the key has a value that does not deny it.</summary>
    public bool Has(string key) => this[key] is not (null or "no" or "false" or "0");
}
