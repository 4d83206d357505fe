using System.Numerics;
using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Formats;

namespace Credence.Maps.Geocoding;

/// <summary>Finds the keys that are a few edits from a text.</summary>
internal sealed class TypoIndex(IEnumerable<string> keys)
{
    private readonly Dictionary<int, (ulong Letters, string Key)[]> byLength = keys.GroupBy(key => key.Length)
        .ToDictionary(group => group.Key, group => group.Select(key => (LettersOf(key), key)).ToArray());

    [MethodImpl(HotPath.Options)]
    public List<(string Key, int Edits)> Near(string text, int mostEdits)
    {
        List<(string, int)> found = [];
        ulong typed = LettersOf(text);
        for (int length = text.Length - mostEdits; length <= text.Length + mostEdits; length++)
        {
            foreach ((ulong letters, string key) in byLength.GetValueOrDefault(length, []))
            {
                // An edit adds at most one letter and removes at most one, which rules out nearly all keys at once.
                if (BitOperations.PopCount(letters & ~typed) <= mostEdits
                    && BitOperations.PopCount(typed & ~letters) <= mostEdits
                    && Spelling.EditDistance(text, key) is var edits && edits <= mostEdits)
                {
                    found.Add((key, edits));
                }
            }
        }

        return found;
    }

    private static ulong LettersOf(string text) => text.Aggregate(0UL, (bits, letter) => bits | (1UL << letter));
}
