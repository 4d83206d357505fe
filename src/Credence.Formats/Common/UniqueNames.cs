namespace Credence.Formats;

/// <summary>Hands out each name once: a second "Phone" becomes "Phone (2)".</summary>
internal sealed class UniqueNames(StringComparer comparer)
{
    private readonly HashSet<string> taken = new(comparer);

    public string Claim(string wanted)
    {
        string name = wanted;
        for (int number = 2; !taken.Add(name); number++)
        {
            name = FormattableString.Invariant($"{wanted} ({number})");
        }

        return name;
    }
}
