<?xml version="1.0" encoding="UTF-8"?>
<dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="https://ptb.de/dcc https://ptb.de/dcc/v3.3.0/dcc.xsd" schemaVersion="3.3.0">
  <dcc:administrativeData>
    <dcc:dccSoftware>
      <dcc:software>
        <dcc:name>
          <dcc:content lang="en">dcc-metrology</dcc:content>
        </dcc:name>
        <dcc:release>v0.2.0</dcc:release>
      </dcc:software>
    </dcc:dccSoftware>
    <dcc:refTypeDefinitions>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Basic refTypes of the DCC good practice</dcc:content>
        </dcc:name>
        <dcc:namespace>basic</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=2</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Statements of a certificate</dcc:content>
        </dcc:name>
        <dcc:namespace>certificate</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:certificate</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Calibration of a confocal microscope</dcc:content>
        </dcc:name>
        <dcc:namespace>confocal</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:confocal</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Mathematical refTypes of the DKD's vocabulary</dcc:content>
        </dcc:name>
        <dcc:namespace>math</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=292</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">How a table is plotted</dcc:content>
        </dcc:name>
        <dcc:namespace>plot</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:plot</dcc:link>
      </dcc:refTypeDefinition>
    </dcc:refTypeDefinitions>
    <dcc:coreData>
      <dcc:countryCodeISO3166_1>DE</dcc:countryCodeISO3166_1>
      <dcc:usedLangCodeISO639_1>en</dcc:usedLangCodeISO639_1>
      <dcc:mandatoryLangCodeISO639_1>en</dcc:mandatoryLangCodeISO639_1>
      <dcc:uniqueIdentifier>EX-CONFOCAL-1</dcc:uniqueIdentifier>
      <dcc:beginPerformanceDate>2026-03-02</dcc:beginPerformanceDate>
      <dcc:endPerformanceDate>2026-03-03</dcc:endPerformanceDate>
      <dcc:performanceLocation>laboratory</dcc:performanceLocation>
      <dcc:issueDate>2026-03-04</dcc:issueDate>
    </dcc:coreData>
    <dcc:items>
      <dcc:item>
        <dcc:name>
          <dcc:content lang="en">Confocal microscope</dcc:content>
        </dcc:name>
        <dcc:manufacturer>
          <dcc:name>
            <dcc:content lang="en">Example Instruments</dcc:content>
          </dcc:name>
        </dcc:manufacturer>
        <dcc:model>CM-10</dcc:model>
        <dcc:identifications>
          <dcc:identification refType="basic_serialNo basic_serialNumber">
            <dcc:issuer>manufacturer</dcc:issuer>
            <dcc:value>000512</dcc:value>
            <dcc:name>
              <dcc:content lang="en">Serial no.</dcc:content>
            </dcc:name>
          </dcc:identification>
        </dcc:identifications>
      </dcc:item>
    </dcc:items>
    <dcc:calibrationLaboratory>
      <dcc:calibrationLaboratoryCode>EX-K-00000</dcc:calibrationLaboratoryCode>
      <dcc:contact>
        <dcc:name>
          <dcc:content lang="en">Example Calibration Laboratory</dcc:content>
        </dcc:name>
        <dcc:eMail>certificates@lab.example</dcc:eMail>
        <dcc:location>
          <dcc:street>1 Example Road</dcc:street>
          <dcc:postCode>00000</dcc:postCode>
          <dcc:city>Exampleton</dcc:city>
          <dcc:countryCode>DE</dcc:countryCode>
        </dcc:location>
      </dcc:contact>
    </dcc:calibrationLaboratory>
    <dcc:respPersons>
      <dcc:respPerson>
        <dcc:person>
          <dcc:name>
            <dcc:content lang="en">Head of Laboratory</dcc:content>
          </dcc:name>
        </dcc:person>
        <dcc:role>authorising signatory</dcc:role>
        <dcc:mainSigner>true</dcc:mainSigner>
      </dcc:respPerson>
    </dcc:respPersons>
    <dcc:customer>
      <dcc:name>
        <dcc:content lang="en">Example Works Ltd</dcc:content>
      </dcc:name>
      <dcc:location>
        <dcc:city>Sampletown</dcc:city>
        <dcc:countryCode>GB</dcc:countryCode>
      </dcc:location>
    </dcc:customer>
    <dcc:statements>
      <dcc:statement refType="basic_traceability basic_metrologicallyTraceableToSI">
        <dcc:name>
          <dcc:content lang="en">Metrological traceability</dcc:content>
        </dcc:name>
        <dcc:traceable>true</dcc:traceable>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.4.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results are traceable through the certificates of the standards listed.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="certificate_scope">
        <dcc:name>
          <dcc:content lang="en">Scope of the results</dcc:content>
        </dcc:name>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.2.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results relate only to the item calibrated, at the time of calibration. This certificate may be reproduced only in full, unless the laboratory approves otherwise.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
    </dcc:statements>
  </dcc:administrativeData>
  <dcc:measurementResults>
    <dcc:measurementResult>
      <dcc:name>
        <dcc:content lang="en">Confocal microscope</dcc:content>
      </dcc:name>
      <dcc:usedMethods>
        <dcc:usedMethod refType="confocal_method">
          <dcc:name>
            <dcc:content lang="en">Calibration of a confocal microscope</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The scales were calibrated with a stage micrometer at four angles and with the cap of a sphere, and the flatness with an optical flat. The matrix corrects the readings p, q and r to the coordinates x, y and z.</dcc:content>
            <dcc:formula>
              <dcc:latex>x = (1 + c_{xy} + a) \, p + \frac{\theta}{2} \, q, \quad y = \frac{\theta}{2} \, p + (1 + c_{xy} - a) \, q, \quad z = (1 + c_z) \, r</dcc:latex>
            </dcc:formula>
          </dcc:description>
        </dcc:usedMethod>
        <dcc:usedMethod refType="confocal_capability">
          <dcc:name>
            <dcc:content lang="en">Uncertainty of measurements with this instrument</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:formula>
              <dcc:latex>U(L) = k \sqrt{L^2 \left( u^2(c_{xy}) + \frac{a^2}{3} + u^2(a) + \frac{\theta^2}{6} + \frac{u^2(\theta)}{2} \right) + u_{NL}^2 + s_{xy}^2 + \frac{w_{xy}^2}{12}}</dcc:latex>
            </dcc:formula>
            <dcc:formula>
              <dcc:latex>U(h) = k \sqrt{h^2 \, u^2(c_z) + u_{FLT}^2 + s_z^2 + \frac{w_z^2}{12}}</dcc:latex>
            </dcc:formula>
            <dcc:formula>
              <dcc:latex>Ra = \bar{R} \, (1 + c_z) - \bar{b}</dcc:latex>
            </dcc:formula>
            <dcc:formula>
              <dcc:latex>U(Ra) = k \sqrt{\frac{s^2(R)}{m} + \bar{R}^2 \, u^2(c_z) + u^2(\bar{b}) + u^2(\delta b) + u_{noise}^2}</dcc:latex>
            </dcc:formula>
          </dcc:description>
        </dcc:usedMethod>
        <dcc:usedMethod refType="basic_uncertainty basic_methodMeasurementUncertainty">
          <dcc:name>
            <dcc:content lang="en">Expanded uncertainty</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The expanded uncertainty U is the combined standard uncertainty multiplied by the coverage factor k. The coverage probability stated with it follows from Student's t-distribution at the effective degrees of freedom.</dcc:content>
          </dcc:description>
          <dcc:norm>JCGM 100:2008</dcc:norm>
          <dcc:norm>EA-4/02 M:2022</dcc:norm>
        </dcc:usedMethod>
      </dcc:usedMethods>
      <dcc:usedSoftware>
        <dcc:software>
          <dcc:name>
            <dcc:content lang="en">dcc-metrology</dcc:content>
          </dcc:name>
          <dcc:release>v0.2.0</dcc:release>
        </dcc:software>
      </dcc:usedSoftware>
      <dcc:measuringEquipments>
        <dcc:measuringEquipment refType="basic_measurementStandard">
          <dcc:name>
            <dcc:content lang="en">Optical flat</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0501</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
        </dcc:measuringEquipment>
        <dcc:measuringEquipment refType="basic_measurementStandard">
          <dcc:name>
            <dcc:content lang="en">Stage micrometer</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0502</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
        </dcc:measuringEquipment>
        <dcc:measuringEquipment refType="basic_measurementStandard">
          <dcc:name>
            <dcc:content lang="en">Steel sphere</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0503</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
        </dcc:measuringEquipment>
        <dcc:measuringEquipment refType="basic_measurementStandard">
          <dcc:name>
            <dcc:content lang="en">Set of roughness standards</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0504</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
        </dcc:measuringEquipment>
      </dcc:measuringEquipments>
      <dcc:influenceConditions>
        <dcc:influenceCondition refType="basic_temperature">
          <dcc:name>
            <dcc:content lang="en">Ambient temperature</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_temperatureMin math_minimum">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>292.75</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>19.6</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_temperatureMax math_maximum">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>293.55</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>20.4</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="basic_humidityRelative">
          <dcc:name>
            <dcc:content lang="en">Relative humidity</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_humidityRelativeMin math_minimum">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.4</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>40</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_humidityRelativeMax math_maximum">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.5</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>50</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
      </dcc:influenceConditions>
      <dcc:results>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Calibration parameters</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="confocal_cxy">
              <dcc:name>
                <dcc:content lang="en">Scale error in the plane, c_xy</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.00601</si:value>
                <si:unit>\one</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.00057</si:valueExpandedMU>
                    <si:coverageFactor>2.02</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_a">
              <dcc:name>
                <dcc:content lang="en">Half the difference of the scales in x and y, a</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.00034</si:value>
                <si:unit>\one</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.00044</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_theta">
              <dcc:name>
                <dcc:content lang="en">Squareness error, θ</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>-0.00108</si:value>
                <si:unit>\radian</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.00033</si:valueExpandedMU>
                    <si:coverageFactor>2.08</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>student-t</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_cz">
              <dcc:name>
                <dcc:content lang="en">Scale error in height, c_z</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.0112</si:value>
                <si:unit>\one</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.0014</si:valueExpandedMU>
                    <si:coverageFactor>2.05</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>student-t</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_correlationCxyCz">
              <dcc:name>
                <dcc:content lang="en">Correlation of c_xy and c_z</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.74</si:value>
                <si:unit>\one</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:list refType="confocal_correlations plot_none basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Correlation of the parameters</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Parameter</dcc:content>
                </dcc:name>
                <dcc:noQuantity>
                  <dcc:content lang="en">Scale error in the plane, c_xy
Half the difference of the scales in x and y, a
Squareness error, θ
Scale error in height, c_z</dcc:content>
                </dcc:noQuantity>
              </dcc:quantity>
              <dcc:quantity refType="confocal_correlationsCxy">
                <dcc:name>
                  <dcc:content lang="en">c_xy</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.000 -0.319 -0.021 0.743</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="confocal_correlationsA">
                <dcc:name>
                  <dcc:content lang="en">a</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.319 1.000 0.191 0.064</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="confocal_correlationsTheta">
                <dcc:name>
                  <dcc:content lang="en">θ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.021 0.191 1.000 0.045</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="confocal_correlationsCz">
                <dcc:name>
                  <dcc:content lang="en">c_z</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.743 0.064 0.045 1.000</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:quantity refType="confocal_parameters">
              <dcc:name>
                <dcc:content lang="en">Covariance of the four parameters</dcc:content>
              </dcc:name>
              <si:list>
                <si:realList>
                  <si:real>
                    <si:label>confocal_cxy</si:label>
                    <si:value>0.00600975</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                  <si:real>
                    <si:label>confocal_a</si:label>
                    <si:value>0.00034100</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                  <si:real>
                    <si:label>confocal_theta</si:label>
                    <si:value>-0.00108181</si:value>
                    <si:unit>\radian</si:unit>
                  </si:real>
                  <si:real>
                    <si:label>confocal_cz</si:label>
                    <si:value>0.01124158</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                  <si:ellipsoidalRegion>
                    <si:covarianceMatrix>
                      <si:column>
                        <si:covariance>
                          <si:value>8.08899E-08</si:value>
                          <si:unit>\one</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>-1.98017E-08</si:value>
                          <si:unit>\one</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>-9.80279E-10</si:value>
                          <si:unit>\radian</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>1.48125E-07</si:value>
                          <si:unit>\one</si:unit>
                        </si:covariance>
                      </si:column>
                      <si:column>
                        <si:covariance>
                          <si:value>-1.98017E-08</si:value>
                          <si:unit>\one</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>4.76883E-08</si:value>
                          <si:unit>\one</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>6.69936E-09</si:value>
                          <si:unit>\radian</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>9.77218E-09</si:value>
                          <si:unit>\one</si:unit>
                        </si:covariance>
                      </si:column>
                      <si:column>
                        <si:covariance>
                          <si:value>-9.80279E-10</si:value>
                          <si:unit>\radian</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>6.69936E-09</si:value>
                          <si:unit>\radian</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>2.58116E-08</si:value>
                          <si:unit>\radian\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>5.07442E-09</si:value>
                          <si:unit>\radian</si:unit>
                        </si:covariance>
                      </si:column>
                      <si:column>
                        <si:covariance>
                          <si:value>1.48125E-07</si:value>
                          <si:unit>\one</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>9.77218E-09</si:value>
                          <si:unit>\one</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>5.07442E-09</si:value>
                          <si:unit>\radian</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>4.90730E-07</si:value>
                          <si:unit>\one</si:unit>
                        </si:covariance>
                      </si:column>
                    </si:covarianceMatrix>
                    <si:coverageFactor>3.08</si:coverageFactor>
                    <si:coverageProbability>0.95</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:ellipsoidalRegion>
                </si:realList>
              </si:list>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Amplification coefficients</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="confocal_alphaX">
              <dcc:name>
                <dcc:content lang="en">α_x</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>1.00635</si:value>
                <si:unit>\one</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.00060</si:valueExpandedMU>
                    <si:coverageFactor>2.02</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_alphaY">
              <dcc:name>
                <dcc:content lang="en">α_y</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>1.00567</si:value>
                <si:unit>\one</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.00082</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_alphaZ">
              <dcc:name>
                <dcc:content lang="en">α_z</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>1.0112</si:value>
                <si:unit>\one</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.0014</si:valueExpandedMU>
                    <si:coverageFactor>2.05</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>student-t</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Characteristics of the instrument</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="confocal_flatness">
              <dcc:name>
                <dcc:content lang="en">Flatness, u_FLT</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.0501</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_nonlinearityXY">
              <dcc:name>
                <dcc:content lang="en">Non-linearity in the plane, u_NL</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.0212</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_repeatabilityXY">
              <dcc:name>
                <dcc:content lang="en">Repeatability in the plane, s_xy</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.0411</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_repeatabilityZ">
              <dcc:name>
                <dcc:content lang="en">Repeatability in height, s_z</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.0494</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_bow">
              <dcc:name>
                <dcc:content lang="en">Largest curvature of the field</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.31</si:value>
                <si:unit>\metre\tothe{-1}</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_voxelWidth">
              <dcc:name>
                <dcc:content lang="en">Voxel width, w_xy</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>1.65</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_voxelHeight">
              <dcc:name>
                <dcc:content lang="en">Voxel height, w_z</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.2</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_rangeX">
              <dcc:name>
                <dcc:content lang="en">Working range in x</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>211</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_rangeY">
              <dcc:name>
                <dcc:content lang="en">Working range in y</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>158</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_rangeZ">
              <dcc:name>
                <dcc:content lang="en">Working range in z</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>30</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Uncertainty of measurements with this instrument</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">Expanded uncertainties when c_xy and c_z are corrected, and a and θ are not.</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:quantity refType="confocal_capabilityK">
              <dcc:name>
                <dcc:content lang="en">Coverage factor</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>2</si:value>
                <si:unit>\one</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:list refType="plot_none basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Lengths in the plane</dcc:content>
              </dcc:name>
              <dcc:quantity refType="confocal_lengthUAt basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">L</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 53 110 160 210 263.6</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="confocal_lengthU">
                <dcc:name>
                  <dcc:content lang="en">U</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.96 0.96 0.97 0.98 1.0 1.1</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:quantity refType="confocal_lengthUBound">
              <dcc:name>
                <dcc:content lang="en">Bound over this range</dcc:content>
              </dcc:name>
              <dcc:noQuantity>
                <dcc:formula>
                  <dcc:latex>U \le 0.96 \, \mathrm{µm} + 0.0002 \, L</dcc:latex>
                </dcc:formula>
              </dcc:noQuantity>
            </dcc:quantity>
            <dcc:list refType="plot_none basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Heights</dcc:content>
              </dcc:name>
              <dcc:quantity refType="confocal_heightUAt basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">h</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 6 12 18 24 30</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="confocal_heightU">
                <dcc:name>
                  <dcc:content lang="en">U</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.19 0.19 0.19 0.19 0.19 0.19</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:quantity refType="confocal_heightUBound">
              <dcc:name>
                <dcc:content lang="en">Bound over this range</dcc:content>
              </dcc:name>
              <dcc:noQuantity>
                <dcc:formula>
                  <dcc:latex>U \le 0.19 \, \mathrm{µm}</dcc:latex>
                </dcc:formula>
              </dcc:noQuantity>
            </dcc:quantity>
            <dcc:list refType="plot_none basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Ra, as the mean of m = 3 measurements</dcc:content>
              </dcc:name>
              <dcc:quantity refType="confocal_roughnessUAt basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Ra</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.21 0.48 0.75 1 1.3 1.55</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="confocal_roughnessU">
                <dcc:name>
                  <dcc:content lang="en">U</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.091 0.091 0.091 0.091 0.091 0.091</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:quantity refType="confocal_roughnessUBound">
              <dcc:name>
                <dcc:content lang="en">Bound over this range</dcc:content>
              </dcc:name>
              <dcc:noQuantity>
                <dcc:formula>
                  <dcc:latex>U \le 0.091 \, \mathrm{µm}</dcc:latex>
                </dcc:formula>
              </dcc:noQuantity>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Optical flat</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="plot_none basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Deviation from a plane</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Measurement</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1 2</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">RMS residual</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.0497 0.0505</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Peak to valley</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.345 0.347</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="plot_map basic_2IndexTable">
              <dcc:name>
                <dcc:content lang="en">Residuals of the first measurement</dcc:content>
              </dcc:name>
              <dcc:description>
                <dcc:content lang="en">The map shows the mean residual in each cell of a grid.</dcc:content>
              </dcc:description>
              <dcc:quantity refType="basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">x</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>9 29 48 67 86 105 124 143 162 181 200 9 29 48 67 86 105 124 143 162 181 200 9 29 48 67 86 105 124 143 162 181 200 9 29 48 67 86 105 124 143 162 181 200 9 29 48 67 86 105 124 143 162 181 200 9 29 48 67 86 105 124 143 162 181 200 9 29 48 67 86 105 124 143 162 181 200 9 29 48 67 86 105 124 143 162 181 200</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="basic_tableIndex1">
                <dcc:name>
                  <dcc:content lang="en">y</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>9 9 9 9 9 9 9 9 9 9 9 29 29 29 29 29 29 29 29 29 29 29 49 49 49 49 49 49 49 49 49 49 49 68 68 68 68 69 68 68 68 69 68 68 88 88 88 88 88 88 88 88 88 88 88 108 108 108 108 108 108 108 108 108 108 108 128 128 128 128 128 128 128 128 128 128 128 148 148 148 148 148 148 148 148 148 148 148</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Residual</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.003 -0.004 0.000 0.002 0.005 -0.001 -0.002 0.006 -0.003 -0.005 0.004 -0.003 0.000 -0.007 -0.002 -0.001 0.007 -0.002 0.003 -0.004 -0.002 -0.001 0.004 0.011 -0.001 -0.003 -0.007 -0.003 -0.003 0.005 -0.002 0.002 -0.002 0.000 -0.001 -0.001 0.009 -0.008 -0.002 0.004 -0.005 0.003 0.000 0.003 -0.001 0.000 -0.002 0.004 0.002 0.003 -0.001 -0.002 -0.002 0.000 -0.006 -0.007 0.003 0.001 0.007 0.002 0.005 -0.002 0.003 0.001 -0.002 0.003 -0.001 0.000 -0.002 -0.003 0.001 -0.001 0.001 0.001 -0.001 0.000 -0.004 -0.003 0.003 -0.009 -0.005 0.005 0.000 -0.001 0.007 0.004 0.003 -0.002</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Stage micrometer</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="plot_points basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Pitch as read, at each angle</dcc:content>
              </dcc:name>
              <dcc:quantity refType="confocal_angle basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Angle</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-2.0 46.6 90.1 136.3</si:valueXMLList>
                  <si:unitXMLList>\degree</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="confocal_pitch plot_y">
                <dcc:name>
                  <dcc:content lang="en">Mean pitch</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>9.9265 9.9360 9.9335 9.9250</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.0025 0.0027 0.0083 0.0020</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.05 2.18 2.00 2.16</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>student-t student-t normal student-t</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Repeatability</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.033 0.048 0.035 0.046</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Non-linearity</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.022 0.025 0.017 0.020</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="plot_lines plot_only basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Non-linearity: the marks' errors against a constant pitch</dcc:content>
              </dcc:name>
              <dcc:quantity refType="confocal_mark basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Mark</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 1 2 3 4 5 6 7 8 9 10 11 12 13</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="confocal_markError">
                <dcc:name>
                  <dcc:content lang="en">At −2°</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.016 0.012 -0.024 0.006 -0.039 0.024 0.008 0.006 0.004 0.030 0.052 -0.009 -0.024 -0.004</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="confocal_markError">
                <dcc:name>
                  <dcc:content lang="en">At 47°</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.020 -0.038 0.005 0.014 -0.021 -0.007 0.015 0.023 -0.009 0.045 -0.022 -0.031 0.002 -0.006</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="confocal_markError">
                <dcc:name>
                  <dcc:content lang="en">At 90°</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.020 0.001 0.009 0.007 -0.004 0.006 -0.001 -0.023 0.044 -0.006 0.011 -0.003 -0.011 -0.010</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="confocal_markError">
                <dcc:name>
                  <dcc:content lang="en">At 136°</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.015 0.011 0.042 0.005 0.000 0.015 -0.004 -0.042 0.005 -0.037 -0.006 -0.009 -0.010 -0.006</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Sphere</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="plot_none basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Fits to the cap</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Measurement</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1 2 3</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="confocal_sphereDiameter">
                <dcc:name>
                  <dcc:content lang="en">Diameter as read</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.59957 0.59900 0.59925</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">RMS residual</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.0494 0.0494 0.0493</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:quantity refType="confocal_sphereBow">
              <dcc:name>
                <dcc:content lang="en">Contribution of the field's bow to u(c_z)</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.000059</si:value>
                <si:unit>\one</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:list refType="plot_map basic_2IndexTable">
              <dcc:name>
                <dcc:content lang="en">Residuals of the first measurement</dcc:content>
              </dcc:name>
              <dcc:description>
                <dcc:content lang="en">The map shows the mean residual in each cell of a grid.</dcc:content>
              </dcc:description>
              <dcc:quantity refType="basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">x</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>9 29 48 67 86 105 124 143 162 181 200 9 29 48 67 86 105 124 143 162 181 200 9 29 48 67 86 105 124 143 162 181 200 9 29 48 67 86 105 124 143 162 181 200 9 29 48 67 86 105 124 143 162 181 200 9 29 48 67 86 105 124 143 162 181 201 9 29 48 67 86 105 124 143 162 181 201 9 29 48 67 86 105 124 143 162 181 200</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="basic_tableIndex1">
                <dcc:name>
                  <dcc:content lang="en">y</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>9 9 9 9 9 9 9 9 9 9 9 29 29 29 29 29 29 29 29 29 29 29 49 49 49 49 49 49 49 49 49 49 49 69 68 68 68 69 68 69 68 68 68 68 88 88 88 88 88 88 88 88 88 88 88 108 108 108 108 108 108 108 108 108 108 108 128 128 128 128 128 128 128 128 128 128 128 148 148 148 148 148 148 148 148 148 148 148</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Residual</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.005 0.005 0.003 0.002 0.002 -0.003 0.005 -0.004 -0.002 -0.011 -0.017 0.009 0.000 0.003 0.006 0.000 0.002 0.011 0.005 0.006 -0.002 -0.001 -0.002 -0.005 0.000 -0.006 -0.002 0.002 0.005 0.011 0.001 -0.002 -0.002 -0.003 -0.002 -0.004 -0.001 -0.007 -0.001 0.006 0.000 0.006 0.007 -0.007 -0.001 -0.005 -0.008 -0.012 0.002 -0.002 -0.006 0.002 0.006 0.005 -0.008 0.007 -0.002 -0.006 -0.009 -0.006 0.000 -0.002 0.005 0.001 0.000 0.000 0.007 -0.004 -0.008 -0.007 -0.001 -0.001 0.004 0.009 0.004 0.004 -0.002 0.017 0.000 -0.005 -0.010 -0.007 0.001 0.004 0.009 0.011 0.005 -0.006</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Roughness</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="confocal_roughnessBias">
              <dcc:name>
                <dcc:content lang="en">Mean bias of Ra</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.020</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.035</si:valueExpandedMU>
                    <si:coverageFactor>2.01</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_roughnessBiasVariation">
              <dcc:name>
                <dcc:content lang="en">Variation of the bias, u(δb)</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.0059</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_roughnessRepeatability">
              <dcc:name>
                <dcc:content lang="en">Repeatability of Ra</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.020</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_roughnessNoise">
              <dcc:name>
                <dcc:content lang="en">Noise, as the Ra of a flat</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.040</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_samplingLength">
              <dcc:name>
                <dcc:content lang="en">Sampling length</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.8</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_roughnessMin">
              <dcc:name>
                <dcc:content lang="en">Smallest Ra covered</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.21</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="confocal_roughnessMax">
              <dcc:name>
                <dcc:content lang="en">Largest Ra covered</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>1.55</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:list refType="plot_points basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Bias against Ra</dcc:content>
              </dcc:name>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Roughness standard</dcc:content>
                </dcc:name>
                <dcc:charsXMLList>R-1 R-2 R-3</dcc:charsXMLList>
              </dcc:quantity>
              <dcc:quantity refType="confocal_certifiedRa basic_referenceValue plot_x basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Certified Ra</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.21 0.64 1.55</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="confocal_readRa">
                <dcc:name>
                  <dcc:content lang="en">Ra as read</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.236 0.655 1.54</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">s</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.0080 0.014 0.030</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">n</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>10 10 10</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="confocal_standardBias plot_y">
                <dcc:name>
                  <dcc:content lang="en">Bias</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.029 0.022 0.008</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.013 0.028 0.063</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01 2.00 2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Use</dcc:content>
                </dcc:name>
                <dcc:noQuantity>
                  <dcc:content lang="en">in the mean
in the mean
in the mean</dcc:content>
                </dcc:noQuantity>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
      </dcc:results>
      <dcc:measurementMetaData>
        <dcc:metaData refType="confocal_objective">
          <dcc:name>
            <dcc:content lang="en">Objective</dcc:content>
          </dcc:name>
          <dcc:declaration>
            <dcc:content lang="en">The results hold for single fields, without stitching, with the objective 10×, NA 0.30.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
      </dcc:measurementMetaData>
    </dcc:measurementResult>
  </dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
