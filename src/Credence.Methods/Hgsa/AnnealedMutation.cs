using Credence.Common;
using Credence.Methods.Shared;

namespace Credence.Methods.Hgsa;

/// <summary>Section 3.3: small changes, of which a worse one is kept with probability exp(−ΔE / T).</summary>
internal sealed class AnnealedMutation(MethodRun run, DepotRepair depots)
{
    private const int Neighbours = 12;
    private const int ChangesBetweenClockChecks = 32;

    /// <summary>The share of changes that involve any vehicle at all, which is how an idle one gets work.</summary>
    private const double FarShare = 0.1;

    private readonly NearestStops near = new(run, Neighbours);
    private readonly RandomNumberGenerator random = run.Random;

    /// <summary>Whether to keep a change that raises the cost by so much.</summary>
    public static bool Accepts(double rise, double temperature, RandomNumberGenerator random) =>
        rise <= 0 || random.Chance(Math.Exp(-rise / temperature));

    public void Mutate(Chromosome plan, long changes, double temperature)
    {
        for (long done = 0; done < changes && (done % ChangesBetweenClockChecks > 0 || !run.IsCutOff); done++)
        {
            int stop = random.Pick<int>(run.Stops);
            Gene? partner =
                random.Chance(FarShare) ? Anywhere(plan, stop) : Find(plan, random.Pick<int>(near.To(stop)));
            if (Find(plan, stop) is { } one && partner is { } other)
            {
                Change(plan, one, other, temperature);
            }
        }
    }

    private static Gene? Find(Chromosome plan, int stop) => plan.PlaceOf(stop) is (int vehicle, int period)
        ? new Gene(vehicle, period, Array.IndexOf(plan[vehicle].StopsIn(period), stop))
        : null;

    private Gene? Anywhere(Chromosome plan, int stop)
    {
        (int vehicle, int period) = (random.NextInt(plan.VehicleCount), random.NextInt(run.Crisp.Periods));
        return near.Allows(stop, period)
            ? new Gene(vehicle, period, random.NextInt(plan[vehicle].StopsIn(period).Length))
            : null;
    }

    private void Change(Chromosome plan, Gene one, Gene other, double temperature)
    {
        (VehicleRoutes first, VehicleRoutes second) = (plan[one.Vehicle], plan[other.Vehicle]);
        int[] route = first.StopsIn(one.Period);
        if ((one.Vehicle, one.Period) == (other.Vehicle, other.Period))
        {
            int[] reordered = MutationMoves.Within(route, one.Position, other.Position, random);
            Consider(depots.Change(first, (one.Period, reordered)));
            return;
        }

        (int[] ours, int[] theirs) =
            MutationMoves.Between(route, one.Position, second.StopsIn(other.Period), other.Position, random);
        if (one.Vehicle == other.Vehicle)
        {
            Consider(depots.Change(first, (one.Period, ours), (other.Period, theirs)));
        }
        else if (depots.Change(second, (other.Period, theirs)) is { } taker
            && depots.Change(first, (one.Period, ours)) is { } giver
            && Accepts(giver.Cost + taker.Cost - (first.Cost + second.Cost), temperature, random))
        {
            plan.Set(one.Vehicle, giver);
            plan.Set(other.Vehicle, taker);
        }

        void Consider(VehicleRoutes? changed)
        {
            if (changed is not null && Accepts(changed.Cost - first.Cost, temperature, random))
            {
                plan.Set(one.Vehicle, changed);
            }
        }
    }

    private readonly record struct Gene(int Vehicle, int Period, int Position);
}
