using System.Security.Cryptography;
using System.Text;
using Credence.Formats;
using Credence.Methods.Generating;
using RandomNumberGenerator = Credence.Common.RandomNumberGenerator;

namespace Credence.Methods.Tests;

public class RepeatabilityTests
{
    [Fact]
    public void Random_numbers_follow_SplitMix64() =>
        Assert.Equal((0xE220A8397B1DCDAF >> 11) / Math.Pow(2, 53), new RandomNumberGenerator(seed: 0).Between(0, 1));

    // Researchers cite a problem by its seed, so a change to any of these digests breaks a promise.
    [Theory]
    [InlineData("nadizadeh", "2D035BF1327D")]
    [InlineData("saffarian", "120687A474CD")]
    [InlineData("chen-wang", "E4C008A12862")]
    [InlineData("mirabi", "6680483D4D77")]
    [InlineData("lifelike", "44C4FB9D61B9")]
    public void A_seed_gives_the_same_problem_everywhere_and_through_a_file(string kind, string digest)
    {
        Problem problem = Generate(kind, seed: 7);

        Assert.Equal(digest, Digest(problem));
        Assert.Equal(digest, Digest(ProblemFile.Parse(ProblemFile.ToJson(problem))));
        Assert.NotEqual(digest, Digest(Generate(kind, seed: 8)));
    }

    private static Problem Generate(string kind, int seed) => kind switch
    {
        "nadizadeh" => ProblemGenerator.Nadizadeh(NadizadehSize.Small, seed),
        "saffarian" => ProblemGenerator.Saffarian([Sources.Create(depots: 2, stops: 6)], seed),
        "chen-wang" => ProblemGenerator.ChenWang(Sources.Create(depots: 1, stops: 6), seed: seed),
        "mirabi" => ProblemGenerator.Mirabi(Sources.Create(depots: 2, stops: 6), seed: seed),
        _ => ProblemGenerator.Lifelike(30, seed),
    };

    /// <summary>Of the drawn values alone, so that a new layout of the file changes nothing.</summary>
    private static string Digest(Problem problem)
    {
        IEnumerable<FormattableString> stops = problem.Stops.Select(FormattableString (stop) =>
            $"{Point(stop.Place)} {stop.Delivery} {stop.Pickup} {stop.Service} {stop.Window.From} {stop.Window.To}");
        IEnumerable<FormattableString> vans =
            problem.Vehicles.Select(FormattableString (van) => $"{van.Count} {van.Capacity}");
        string text = string.Join('\n', stops.Concat(vans).Select(FormattableString.Invariant));
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..12];
    }

    private static string Point(Place place) =>
        FormattableString.Invariant($"{place.X ?? place.Longitude} {place.Y ?? place.Latitude}");
}
