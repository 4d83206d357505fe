using System.Numerics;
using System.Runtime.CompilerServices;

namespace Credence.Risk;

/// <summary>Draws how long a way is and how long it takes, in every run.</summary>
internal sealed class Traffic(Days days)
{
    public const int Columns = 5;

    private readonly Column distanceDraws = new(days.Runs);
    private readonly Column timeDraws = new(days.Runs);
    private readonly Column spreadDraws = new(days.Runs);
    private readonly Column accessDraws = new(days.Runs);
    private readonly Column minutes = new(days.Runs);

    /// <summary>The result lasts until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Drawn Distance, Drawn Minutes) On(Way way)
    {
        Drawn distance = days.Draw(way.Distance, distanceDraws);
        Drawn time = way.Time == way.Distance ? distance : days.Draw(way.Time, timeDraws);
        Drawn spread = days.Draw(way.Spread, spreadDraws);
        Drawn access = days.Draw(way.Access, accessDraws);
        bool isExact = way.Time.IsExact && way.Spread.IsExact && way.Access.IsExact;
        Span<Vector<double>> blocks = isExact ? minutes.Blocks.AsSpan(0, 1) : minutes.Blocks;
        Vector<double> pace = new(way.Pace);
        for (int block = 0; block < blocks.Length; block++)
        {
            blocks[block] = (time[block] * pace * spread[block]) + access[block];
        }

        return (distance, isExact ? Drawn.Always(blocks[0][0], minutes) : minutes);
    }
}
