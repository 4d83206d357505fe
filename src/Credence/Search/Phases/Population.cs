namespace Credence.Search.Phases;

/// <summary>The best solutions that differ enough from each other, in order of merit.</summary>
internal sealed class Population(int size, int stopCount)
{
    private readonly List<Parent> members = [];

    /// <summary>The most members that it keeps.</summary>
    public int Size => size;

    public IReadOnlyList<Parent> Members => members;

    /// <summary>Two members, or the only one twice.</summary>
    public (Parent Host, Parent Donor) DrawPair(Dice dice)
    {
        int host = dice.Below(members.Count);
        return (members[host], members[(host + 1 + dice.Below(Math.Max(1, members.Count - 1))) % members.Count]);
    }

    /// <summary>A newcomer first competes with any members that differ in no more than this share of legs.</summary>
    public void Admit(Routing found, double twinsDifference)
    {
        if (found.Routes.Count == 0 || (members.Count == size && !found.Score.Beats(members[^1].Score)))
        {
            return;
        }

        Parent newcomer = new(found, stopCount);
        List<Parent> twins = members.FindAll(member => member.ShareOfLegsUnlike(newcomer) <= twinsDifference);
        if (twins.TrueForAll(twin => found.Score.Beats(twin.Score)))
        {
            members.RemoveAll(twins.Contains);
            members.Insert(members.Count(member => !found.Score.Beats(member.Score)), newcomer);
            if (members.Count > size)
            {
                members.RemoveAt(size);
            }
        }
    }
}
